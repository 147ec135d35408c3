/** Fitting the car model to a log. */
@NullMarked
package org.hotlap.fit.internal;

import org.jspecify.annotations.NullMarked;
