/** The simulated car. */
@NullMarked
package org.hotlap.sim.internal.physics;

import org.jspecify.annotations.NullMarked;
