package org.hotlap.localizer.ekf.internal;

import java.util.Optional;
import org.hotlap.api.sensing.Heading;

/**
 * All that is known after some readings.
 *
 * @param filter absent until a first fix
 * @param heading the newest, for a filter that starts
 * @param steer the road-wheel angle
 * @param slide the single-track model's state, while it stands in for the inertial unit
 */
record Estimate(
        Optional<Filter> filter,
        Trust trust,
        Optional<Heading> heading,
        double steer,
        Optional<SingleTrack.Slide> slide) {
    static final Estimate NOTHING =
            new Estimate(Optional.empty(), Trust.startingAt(0), Optional.empty(), 0, Optional.empty());

    Estimate with(Filter newFilter) {
        return new Estimate(Optional.of(newFilter), trust, heading, steer, slide);
    }

    Estimate with(Trust newTrust) {
        return new Estimate(filter, newTrust, heading, steer, slide);
    }

    Estimate with(Heading newHeading) {
        return new Estimate(filter, trust, Optional.of(newHeading), steer, slide);
    }

    Estimate steering(double newSteer) {
        return new Estimate(filter, trust, heading, newSteer, slide);
    }

    Estimate sliding(Optional<SingleTrack.Slide> newSlide) {
        return new Estimate(filter, trust, heading, steer, newSlide);
    }
}
