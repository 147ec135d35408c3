package org.hotlap.driver;

import org.hotlap.api.Controller;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.driving.FeedForward;
import org.hotlap.driving.PlanCursor;
import org.hotlap.driving.SpeedControl;

/** A plain controller, for tests that have no strategy bundles. */
final class PlainController implements Controller {
    /** An error in position decays at this frequency, in rad/s, with this damping. */
    private static final double FREQUENCY = 1.6;

    private static final double DAMPING = 0.9;

    /** Steering against an error in yaw rate, as a part of the steering that would make that rate. */
    private static final double YAW_DAMPING = 1;

    /** The gains stop growing below this speed, in m/s. */
    private static final double SLOW = 8;

    private final FeedForward feedForward;
    private final SpeedControl speedControl;
    private final double wheelbase;

    PlainController(Setup setup) {
        var car = setup.car();
        feedForward = new FeedForward(car);
        speedControl = new SpeedControl(car, Settings.DEFAULTS);
        wheelbase = car.body().wheelbase();
    }

    @Override
    public Command control(Tick tick) {
        var car = tick.car();
        var cursor = new PlanCursor(tick.plan(), car.pose());
        var reference = feedForward.reference(tick, cursor);
        double speed = Math.max(car.speed(), SLOW);
        double drift =
                speed * Angles.between(cursor.here().heading(), car.pose().yaw() + reference.sideslip());
        // ÿ = −ω² y − 2 ζ ω ẏ, and the steering for a lateral acceleration is L ÿ / v².
        double correction = -FREQUENCY * FREQUENCY * cursor.offset() - 2 * DAMPING * FREQUENCY * drift;
        double yawError = reference.yawRate() + correction / speed - car.yawRate();
        double steer = reference.steer() + wheelbase / speed * (correction / speed + YAW_DAMPING * yawError);
        return speedControl.command(tick, cursor, steer);
    }
}
