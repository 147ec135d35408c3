/** Each kind of sensor as ROS 2 messages, in both directions. */
@NullMarked
package org.hotlap.ros2.internal.sensors;

import org.jspecify.annotations.NullMarked;
