/** The LiDARs and cameras: what each makes of a scene. */
@NullMarked
package org.hotlap.sim.optics;

import org.jspecify.annotations.NullMarked;
