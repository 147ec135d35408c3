/**
 * Where a plugin starts: a bundle registers a {@code Strategy}, which makes one localizer, estimator, detector, tracker,
 * predictor, planner or controller per car.
 *
 * <p>All values are immutable, in SI units and radians. Times are seconds on the car's own monotonic clock. A strategy
 * reads no clock, starts no thread and seeds its random numbers from its {@code Setup}, so that any run can be replayed.
 *
 * <p>A record of this API grows by gaining a component and keeping its earlier constructor, so compiled plugins go on
 * working.
 */
@NullMarked
@Version("1.1.0")
package org.hotlap.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
