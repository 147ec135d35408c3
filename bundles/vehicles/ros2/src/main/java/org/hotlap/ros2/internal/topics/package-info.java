/** Which topics a link uses, and how their messages are collected. */
@NullMarked
package org.hotlap.ros2.internal.topics;

import org.jspecify.annotations.NullMarked;
