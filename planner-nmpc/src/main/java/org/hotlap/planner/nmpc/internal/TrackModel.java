package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.car.Envelope;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.LineFrame;

/** What stays the same from one planning cycle to the next. */
record TrackModel(
        Car car,
        NmpcSettings tuning,
        RacingProblem racing,
        StageTimes horizon,
        LineFrame frame,
        Envelope envelope,
        SpeedCeiling ceiling) {
    static TrackModel of(Setup setup, NmpcSettings tuning) {
        var car = setup.car();
        var frame = new LineFrame(setup.track(), setup.line());
        var envelope = new Envelope(car).withGrip(tuning.gripUse());
        return new TrackModel(
                car,
                tuning,
                RacingProblem.of(car),
                new StageTimes(tuning.horizon(), tuning.stages(), car.steering().delay()),
                frame,
                envelope,
                new SpeedCeiling(frame, envelope));
    }

    /** The mean deceleration in m/s² of a stop from a speed at a place, taken where a third of the speed has gone. */
    double braking(double s, double speed) {
        return Math.max(
                1, envelope.braking(speed * 2 / 3, frame.curvature(s, s + 2 * speed), frame.banking(s + speed), 0));
    }

    Trajectory trajectory() {
        return racing.problem.trajectory(horizon.stages());
    }

    /** The distance along the line at the start of a stage. */
    double s(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.distance.index()];
    }

    /** The offset from the line at the start of a stage. */
    double n(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.car.offset.index()];
    }

    double speed(Trajectory trajectory, int stage) {
        return trajectory.states()[stage][racing.car.vx.index()];
    }
}
