/** The racing simulators' five topics: commands and heartbeat one way, reports and flags the other. */
@NullMarked
package org.hotlap.ros2.internal.chassis;

import org.jspecify.annotations.NullMarked;
