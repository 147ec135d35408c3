/** Extended Kalman localizer. */
@NullMarked
package org.hotlap.localizer.ekf.internal;

import org.jspecify.annotations.NullMarked;
