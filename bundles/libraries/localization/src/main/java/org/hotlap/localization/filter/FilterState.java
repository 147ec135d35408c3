package org.hotlap.localization.filter;

import java.util.Optional;
import org.hotlap.api.sensing.Heading;

/**
 * The estimate after some readings.
 *
 * @param filter absent until a first fix
 * @param heading the newest, for a filter that starts
 * @param steer the road-wheel angle
 * @param modelState the single-track model's state, while it stands in for the inertial unit
 */
record FilterState(
        Optional<ErrorStateFilter> filter,
        GnssIntegrity integrity,
        Optional<Heading> heading,
        double steer,
        Optional<VirtualImu.ModelState> modelState) {
    static final FilterState EMPTY =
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
        return new FilterState(Optional.of(newFilter), integrity, heading, steer, modelState);
    }

    FilterState with(GnssIntegrity newIntegrity) {
        return new FilterState(filter, newIntegrity, heading, steer, modelState);
    }

    FilterState with(Heading newHeading) {
        return new FilterState(filter, integrity, Optional.of(newHeading), steer, modelState);
    }

    FilterState withSteer(double newSteer) {
        return new FilterState(filter, integrity, heading, newSteer, modelState);
    }

    FilterState withModelState(Optional<VirtualImu.ModelState> newModelState) {
        return new FilterState(filter, integrity, heading, steer, newModelState);
    }
}
