package org.hotlap.control.purepursuit.internal;

import org.hotlap.api.Controller;
import org.hotlap.api.Settings;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.driving.FeedForward;
import org.hotlap.driving.PlanCursor;
import org.hotlap.driving.SpeedControl;

/** Pure pursuit after Hartmann et al., with the steering for the plan's own curvature fed forward. */
final class PurePursuit implements Controller {
    /** Above this speed in m/s the yaw gain falls, as the car's own damping does. Else a late yaw rate makes it weave. */
    private static final double FULL_GAIN_UNTIL = 30;

    /** This part of the oversteer is cancelled, from this speed in m/s. All of it would be too much for a late steering. */
    private static final double COUNTERSTEER = 0.75;

    private static final double SLOW = 15;

    private final FeedForward feedForward;
    private final SpeedControl speedControl;
    private final double wheelbase;
    private final double lookAhead;
    private final double lookAheadTime;
    private final double yawGain;

    PurePursuit(Car car, Settings settings) {
        feedForward = new FeedForward(car);
        speedControl = new SpeedControl(car, settings);
        wheelbase = car.body().wheelbase();
        lookAhead = settings.get(PurePursuitStrategy.LOOK_AHEAD);
        lookAheadTime = settings.get(PurePursuitStrategy.LOOK_AHEAD_TIME);
        yawGain = settings.get(PurePursuitStrategy.YAW_GAIN);
    }

    @Override
    public Command control(Tick now) {
        var tick = feedForward.compensate(now);
        var car = tick.car();
        var cursor = new PlanCursor(tick.plan(), car.pose());
        var reference = feedForward.reference(tick, cursor);
        var here = cursor.here();
        // A slow actuator needs a further target, or the car weaves.
        var target = cursor.ahead(lookAhead + car.speed() * Math.max(lookAheadTime, 3.3 * feedForward.latency()));

        // Pursuit cuts corners, even from a place on the plan. Taking that arc away leaves only the correction.
        double correction = arc(car.pose().x(), car.pose().y(), car.pose().yaw() + reference.sideslip(), target)
                - arc(here.x(), here.y(), here.heading(), target);
        double wantedYawRate = reference.yawRate() + car.speed() * correction;
        double gain = yawGain
                * Math.pow(feedForward.promptness(), 2)
                * Math.min(1, FULL_GAIN_UNTIL / Math.max(car.speed(), 1));
        // Pursuit does not see the sideslip, so a car that oversteers would fishtail.
        double countersteer = car.vx() > SLOW
                ? COUNTERSTEER * feedForward.countersteer(car) * (car.vy() / car.vx() - reference.sideslip())
                : 0;
        double steer =
                reference.steer() + wheelbase * correction + gain * (wantedYawRate - car.yawRate()) + countersteer;
        return speedControl.command(now, new PlanCursor(now.plan(), now.car().pose()), feedForward.useful(steer, tick));
    }

    /** The arc through the target has curvature κ = 2 sin α / l. */
    private static double arc(double x, double y, double heading, Waypoint target) {
        double dx = target.x() - x;
        double dy = target.y() - y;
        return 2 * (dy * Math.cos(heading) - dx * Math.sin(heading)) / Math.max(dx * dx + dy * dy, 1);
    }
}
