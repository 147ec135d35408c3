package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.car.Envelope;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.LineFrame;

/** What stays the same from one planning cycle to the next. */
record Circuit(Car car, Tuning tuning, RacingProblem racing, Horizon horizon, LineFrame frame, Ceiling ceiling) {
    static Circuit of(Setup setup, Tuning tuning) {
        var car = setup.car();
        var frame = new LineFrame(setup.track(), setup.line());
        return new Circuit(
                car,
                tuning,
                RacingProblem.of(car),
                new Horizon(tuning.horizon(), tuning.stages(), car.steering().delay()),
                frame,
                new Ceiling(frame, new Envelope(car).withGrip(tuning.gripUse())));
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
