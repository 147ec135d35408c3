/** The localizer {@code lidar}. */
@NullMarked
package org.hotlap.localizer.lidar.internal;

import org.jspecify.annotations.NullMarked;
