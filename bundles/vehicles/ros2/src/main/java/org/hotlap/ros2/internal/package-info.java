/** The {@code ros2} link with its two ends, and the transport of CAN frames over ROS 2. */
@NullMarked
package org.hotlap.ros2.internal;

import org.jspecify.annotations.NullMarked;
