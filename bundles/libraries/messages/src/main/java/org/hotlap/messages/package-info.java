/** ROS 2 message types and CDR. */
@NullMarked
package org.hotlap.messages;

import org.jspecify.annotations.NullMarked;
