/** Judges a race from the cars' true outlines, with no knowledge of who drives them. */
@NullMarked
package org.hotlap.sim.stewards;

import org.jspecify.annotations.NullMarked;
