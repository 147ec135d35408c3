package org.hotlap.tracker.kf.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.road.RoadPoint;

/**
 * One detection of a car, in the world frame.
 *
 * @param serial counts the fixes as they arrive
 * @param lasting the part of the position's error that the next scans will share
 * @param axis the direction of the long axis, forwards or backwards
 * @param onTrack whether it may be a new car; one that is known is also followed a little way off the track
 */
record Fix(
        long serial,
        Measurement position,
        Optional<Covariance> lasting,
        Optional<Measurement> velocity,
        OptionalDouble axis,
        RoadPoint place,
        boolean onTrack) {}
