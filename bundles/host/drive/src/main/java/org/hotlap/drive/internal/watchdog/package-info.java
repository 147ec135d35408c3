/** A second process that stops the car if the one that drives it freezes or dies. */
@NullMarked
package org.hotlap.drive.internal.watchdog;

import org.jspecify.annotations.NullMarked;
