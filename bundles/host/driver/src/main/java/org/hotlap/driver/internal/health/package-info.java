/** Monitors of sensors, strategies and mechanical parts. They raise diagnostics, and never edit a command. */
@NullMarked
package org.hotlap.driver.internal.health;

import org.jspecify.annotations.NullMarked;
