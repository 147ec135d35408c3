/** The sensors of a simulated car. */
@NullMarked
package org.hotlap.sim.internal.sensors;

import org.jspecify.annotations.NullMarked;
