package org.hotlap.tracker.kf.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hotlap.api.road.RoadPoint;

/**
 * One detection of a car, in the world frame.
 *
 * @param serial counts the fixes as they arrive
 * @param axis the direction of the long axis, forwards or backwards
 * @param onTrack whether it may be a new car; one that is known is also followed a little way off the track
 */
record Fix(
        long serial,
        Measurement position,
        Optional<Measurement> velocity,
        OptionalDouble axis,
        RoadPoint place,
        boolean onTrack) {}
