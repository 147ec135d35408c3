/** The sensors by which a car finds itself: GNSS, heading, the inertial unit and wheel speeds. */
@NullMarked
package org.hotlap.sim.internal.navigation;

import org.jspecify.annotations.NullMarked;
