/** From orders to a command: the planner, the controller, the host's own stop, and the guard. */
@NullMarked
package org.hotlap.driver.internal.control;

import org.jspecify.annotations.NullMarked;
