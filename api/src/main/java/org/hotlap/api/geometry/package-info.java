/**
 * Points, poses and angles. The world frame has x east, y north and z up, with yaw counter-clockwise from x. The car's
 * frame has x forward, y left and z up, from the road below its centre of gravity.
 */
@NullMarked
@Version("1.0.0")
package org.hotlap.api.geometry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
