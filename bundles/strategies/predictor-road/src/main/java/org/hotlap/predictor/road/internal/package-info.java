/** Prediction from the shape of the road. */
@NullMarked
package org.hotlap.predictor.road.internal;

import org.jspecify.annotations.NullMarked;
