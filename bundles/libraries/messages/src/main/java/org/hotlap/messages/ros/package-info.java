/** ROS 2's standard message types, and their conversions to and from the API's values. */
@NullMarked
package org.hotlap.messages.ros;

import org.jspecify.annotations.NullMarked;
