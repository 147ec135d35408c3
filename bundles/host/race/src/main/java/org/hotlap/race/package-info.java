/** Simulated races. */
@NullMarked
package org.hotlap.race;

import org.jspecify.annotations.NullMarked;
