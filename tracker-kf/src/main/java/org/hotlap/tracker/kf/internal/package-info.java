/** Kalman tracker. */
@NullMarked
package org.hotlap.tracker.kf.internal;

import org.jspecify.annotations.NullMarked;
