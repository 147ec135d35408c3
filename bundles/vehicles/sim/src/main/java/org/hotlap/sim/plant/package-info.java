/** The simulated chassis, which a team may replace with its own model. */
@NullMarked
package org.hotlap.sim.plant;

import org.jspecify.annotations.NullMarked;
