/** The LiDAR and the cameras on a car that is racing. */
@NullMarked
package org.hotlap.sim.internal.rendering;

import org.jspecify.annotations.NullMarked;
