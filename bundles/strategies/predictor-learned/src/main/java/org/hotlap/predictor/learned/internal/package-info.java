/** Prediction from each opponent's own line and speeds. */
@NullMarked
package org.hotlap.predictor.learned.internal;

import org.jspecify.annotations.NullMarked;
