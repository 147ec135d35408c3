/** ROS 2 topics on Cyclone DDS. The library moves bytes, and the message types turn them into values. */
@NullMarked
package org.hotlap.dds;

import org.jspecify.annotations.NullMarked;
