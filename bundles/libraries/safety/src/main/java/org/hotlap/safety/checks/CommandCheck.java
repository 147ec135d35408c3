package org.hotlap.safety.checks;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.jspecify.annotations.Nullable;

/** A command has to be finite, steer as the tyres could follow, and serve the plan. */
public final class CommandCheck {
    /** Steering is implausible if it points along a turn that takes this many times the grip, and also … */
    private static final double MOST_GRIP_USE = 2;

    /** … is this near the lock, or gives the front tyres this slip angle, which is well past their peak. */
    private static final double NEARLY_LOCK = 0.98;

    private static final double MOST_FRONT_SLIP = 0.16;

    /** Beyond this sideslip the car is sliding, and opposite lock may be just what it needs. */
    private static final double SLIDING = 0.12;

    private final Car car;
    private final GripBound gripBound;
    private final TrackingCheck trackingCheck;

    public CommandCheck(Car car) {
        this.car = car;
        gripBound = new GripBound(car);
        trackingCheck = new TrackingCheck(car);
    }

    public @Nullable Rejection check(Tick tick, Command command) {
        if (!Double.isFinite(command.steer() + command.throttle() + command.brake())) {
            return Rejection.invalid("returned a command that is not finite");
        }
        var state = tick.car();
        double steer = command.steer();
        double rolling = (state.vy() + car.body().toFrontAxle() * state.yawRate()) / Math.max(state.vx(), 1);
        boolean wild = Math.abs(steer) >= NEARLY_LOCK * car.steering().maxAngle()
                || Math.abs(steer - rolling)
                        > MOST_FRONT_SLIP
                                * Math.max(
                                        1,
                                        tick.grip()
                                                / tick.estimate()
                                                        .frontStiffness()
                                                        .value());
        return wild
                        && Math.abs(state.vy()) < SLIDING * state.vx()
                        && gripBound.useOfSteering(state.vx(), steer) > MOST_GRIP_USE
                ? Rejection.implausible("steered %.2f rad at %.0f m/s", steer, state.vx())
                : trackingCheck.check(tick, command);
    }
}
