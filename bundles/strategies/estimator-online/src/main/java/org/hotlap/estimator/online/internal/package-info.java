/** Estimators of the car and of the grip by place. */
@NullMarked
package org.hotlap.estimator.online.internal;

import org.jspecify.annotations.NullMarked;
