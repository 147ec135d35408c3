package org.hotlap.safety.checks;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.CarModel;
import org.hotlap.car.Demand;
import org.jspecify.annotations.Nullable;

/** A command has to be finite, steer as the tyres could follow, and serve the plan. */
public final class CommandCheck {
    /** Steering is implausible if it points along a turn that takes this many times the grip, and also … */
    private static final double MOST_GRIP_USE = 2;

    /** … is this near the lock, or gives the front tyres more than this slip angle and this multiple of their peak's. */
    private static final double NEARLY_LOCK = 0.98;

    private static final double MOST_FRONT_SLIP = 0.16;
    private static final double PAST_PEAK = 1.3;

    /** Beyond this sideslip the car is sliding, and opposite lock may be just what it needs. */
    private static final double SLIDING = 0.12;

    /** A controller that looks through a delay steers for the next swing of the body, for up to so many ticks. */
    private static final int TRANSIENT_TICKS = 15;

    private final Car car;
    private final GripBound gripBound;
    private final CarModel model;
    private final TrackingCheck trackingCheck;

    public CommandCheck(Car car) {
        this.car = car;
        gripBound = new GripBound(car);
        model = new CarModel(car);
        trackingCheck = new TrackingCheck(car);
    }

    public @Nullable Rejection check(Tick tick, Command command) {
        if (!Double.isFinite(command.steer() + command.throttle() + command.brake())) {
            return Rejection.invalid("returned a command that is not finite");
        }
        var state = tick.car();
        double steer = command.steer();
        double rolling = (state.vy() + car.body().toFrontAxle() * state.yawRate()) / Math.max(state.vx(), 1);
        boolean atLock = Math.abs(steer) >= NEARLY_LOCK * car.steering().maxAngle();
        if ((atLock || isFarPastPeak(Math.abs(steer - rolling), tick))
                && Math.abs(state.vy()) < SLIDING * state.vx()
                && gripBound.useOfSteering(state.vx(), steer) > MOST_GRIP_USE) {
            var rejection = Rejection.implausible("steered %.2f rad at %.0f m/s", steer, state.vx());
            return atLock ? rejection : rejection.after(TRANSIENT_TICKS);
        }
        return trackingCheck.check(tick, command);
    }

    private boolean isFarPastPeak(double slip, Tick tick) {
        if (slip <= MOST_FRONT_SLIP) {
            return false;
        }
        var demand =
                Demand.of(tick.car().vx(), tick.car().ay(), -tick.car().pose().roll());
        double filed = model.front(demand, 0).peakSlipAngle(tick.grip());
        return slip > PAST_PEAK * filed / tick.estimate().frontStiffness().value();
    }
}
