package org.hotlap.tracker.kf.internal;

import org.hotlap.api.perception.Covariance;
import org.hotlap.api.road.RoadPoint;

/**
 * One car, or what may turn out to be one, at one time.
 *
 * @param belief the two modes merged
 * @param lasting the error of its position that the detections share, which no filter averages away
 */
record Target(
        double time,
        Imm modes,
        GaussianState belief,
        Covariance lasting,
        RoadPoint place,
        YawFilter axis,
        TrackHistory history) {
    /** Below this speed in m/s, and within this gate of standing still, a car is at rest. */
    private static final double RESTING_SPEED = 2;

    private static final double RESTING_GATE = 12;
    private static final Measurement STANDSTILL = new Measurement(0, 0, Covariance.round(0.05));

    static Target born(Fix fix, Sweep sweep, GaussianState first) {
        double time = sweep.time();
        var modes = Imm.of(first);
        if (fix.velocity().isPresent()) {
            modes = modes.corrected(GaussianState.VELOCITY, fix.velocity().get());
        }
        var history = TrackHistory.first(fix, sweep);
        return new Target(
                time,
                modes,
                modes.merged(),
                fix.lasting().orElse(Covariance.round(0)),
                fix.place(),
                YawFilter.UNKNOWN.seen(fix.axis(), time),
                history);
    }

    /** Whether its velocity is small and cannot be told from none. */
    boolean atRest() {
        return belief.speed() < RESTING_SPEED
                && belief.innovation(GaussianState.VELOCITY, STANDSTILL).squaredDistance() < RESTING_GATE;
    }

    boolean confirmed() {
        return history.confirmed();
    }

    Target with(TrackHistory newHistory) {
        return new Target(time, modes, belief, lasting, place, axis, newHistory);
    }

    /** At a later time, having turned by an angle. */
    Target moved(double newTime, Imm newModes, RoadPoint newPlace, double turn) {
        return new Target(newTime, newModes, newModes.merged(), lasting, newPlace, axis.turned(turn), history);
    }

    /** After a fix taken at the target's time. */
    Target seen(Fix fix, Sweep sweep) {
        var after = modes.corrected(GaussianState.POSITION, fix.position());
        if (fix.velocity().isPresent()) {
            after = after.corrected(GaussianState.VELOCITY, fix.velocity().get());
        }

        return new Target(
                time,
                after,
                after.merged(),
                fix.lasting().orElse(lasting),
                place,
                axis.seen(fix.axis(), time),
                history.hit(sweep));
    }
}
