package org.hotlap.localization.filter;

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
record FilterState(
        Optional<ErrorStateFilter> filter,
        GnssIntegrity trust,
        Optional<Heading> heading,
        double steer,
        Optional<VirtualImu.Slide> slide) {
    static final FilterState NOTHING =
            new FilterState(Optional.empty(), GnssIntegrity.startingAt(0), Optional.empty(), 0, Optional.empty());

    FilterState started(ErrorStateFilter newFilter) {
        return new FilterState(
                Optional.of(newFilter),
                GnssIntegrity.startingAt(newFilter.state().time()),
                heading,
                steer,
                Optional.empty());
    }

    FilterState with(ErrorStateFilter newFilter) {
        return new FilterState(Optional.of(newFilter), trust, heading, steer, slide);
    }

    FilterState with(GnssIntegrity newTrust) {
        return new FilterState(filter, newTrust, heading, steer, slide);
    }

    FilterState with(Heading newHeading) {
        return new FilterState(filter, trust, Optional.of(newHeading), steer, slide);
    }

    FilterState steering(double newSteer) {
        return new FilterState(filter, trust, heading, newSteer, slide);
    }

    FilterState sliding(Optional<VirtualImu.Slide> newSlide) {
        return new FilterState(filter, trust, heading, steer, newSlide);
    }
}
