/** The passing competition: race control and its judges. They know the cars' true motion, and nothing of their plans. */
@NullMarked
package org.hotlap.sim.competition;

import org.jspecify.annotations.NullMarked;
