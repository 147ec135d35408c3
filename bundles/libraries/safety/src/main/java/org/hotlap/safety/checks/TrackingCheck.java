package org.hotlap.safety.checks;

import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;
import org.jspecify.annotations.Nullable;

/**
 * Rejects a controller whose commands are in range but do not follow the plan. Each test begins with a cheap look at
 * the plan's first point, which nearly always ends it.
 */
final class TrackingCheck {
    /** Accelerations that differ from the plan's by more than this, in m/s², are looked into. */
    private static final double MARKED = 5;

    /** The car is straying if it would be this many metres from the plan after this many seconds. */
    private static final double STRAYING = 1;

    private static final double LOOK_AHEAD = 0.5;

    /** A controller may act this early on what the plan does next, in seconds. */
    private static final double ANTICIPATION = 0.2;

    private static final int SAMPLES = 8;

    /** A difference in speed, in m/s, that is reason enough for any pedal. */
    private static final double OFF_PACE = 1;

    /** Below this speed, in m/s, none of this says much. */
    private static final double SLOW = 10;

    /** Beyond this sideslip, steering away from the plan may be what catches the car. */
    private static final double SLIDING = 0.08;

    /** For so many ticks in a row it may be the controller's own smoothing. */
    private static final int STEERING_TICKS = 5;

    private static final int FULL_THROTTLE_TICKS = 4;
    private static final int PEDAL_TICKS = 20;

    private final EstimatedCar estimated;

    TrackingCheck(Car car) {
        estimated = new EstimatedCar(car);
    }

    @Nullable
    Rejection check(Tick tick, Command command) {
        var car = tick.car();
        estimated.follow(tick.estimate());
        var first = tick.plan().path().get(0);
        if (car.vx() < SLOW) {
            return null;
        }
        boolean turnsOtherwise = Math.abs(car.vx() * (car.yawRate() - car.vx() * first.curvature())) > MARKED;
        boolean sliding = Math.abs(car.vy()) > SLIDING * car.vx();
        var failure = turnsOtherwise && !sliding ? checkSteering(tick, command) : null;
        boolean pedalsOtherwise = command.brake() > 0 ? first.acceleration() >= 0 : first.acceleration() < -MARKED;
        return failure == null && pedalsOtherwise ? checkPedals(tick, command) : failure;
    }

    /** The car is leaving the plan to one side, and the steering is further to that side than the plan needs. */
    private @Nullable Rejection checkSteering(Tick tick, Command command) {
        var car = tick.car();
        double speed = car.speed();
        var cursor = new PlanProjection(tick.plan(), car.pose());
        var here = cursor.here();
        // From the acceleration and not the yaw rate, which in a quick change of direction is mostly sideslip.
        double turning = car.ay() - speed * speed * here.curvature();
        double drifting = speed * Angles.between(here.heading(), car.course());
        double side = Math.signum(turning);
        double stray = side * (cursor.offset() + LOOK_AHEAD * (drifting + LOOK_AHEAD * turning / 2));
        double surplus = Math.min(
                side * (command.steer() - steering(tick, here)),
                side * (command.steer() - steering(tick, cursor.ahead(speed * ANTICIPATION))));
        boolean correcting = side * (command.steer() - tick.applied().steer()) < 0;
        return !correcting
                        && stray > STRAYING
                        && speed
                                        * speed
                                        * surplus
                                        / estimated.model().car().body().wheelbase()
                                > 2 * MARKED
                ? Rejection.implausible("steered away from the plan").after(STEERING_TICKS)
                : null;
    }

    /** The pedals give far more force than the plan needs while the car is not slow, or far less while it is not fast. */
    private @Nullable Rejection checkPedals(Tick tick, Command command) {
        var car = tick.car();
        double speed = car.speed();
        var cursor = new PlanProjection(tick.plan(), car.pose());
        int gear = estimated.model().engine().nearestGear(tick.chassis().gear());
        double given = estimated
                        .model()
                        .engine()
                        .force(speed, gear, command.brake() > 0 ? 0 : Maths.clamp(command.throttle(), 0, 1))
                - command.brake() * estimated.model().car().brakes().maxForce();
        var planned = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(
                        i -> cursor.ahead(speed * ANTICIPATION * i / SAMPLES).acceleration())
                .summaryStatistics();
        double margin = MARKED * estimated.model().drivenMass();
        double tooFast = speed - cursor.here().speed();
        if (tooFast > -OFF_PACE && given > force(tick, planned.getMax(), gear) + margin) {
            return Rejection.implausible("did not brake for the plan")
                    .after(command.throttle() >= 1 ? FULL_THROTTLE_TICKS : PEDAL_TICKS);
        } else if (tooFast < OFF_PACE && given < Math.min(0, force(tick, planned.getMin(), gear)) - 2 * margin) {
            return Rejection.implausible("braked against the plan").after(PEDAL_TICKS);
        }
        return null;
    }

    private double force(Tick tick, double acceleration, int gear) {
        double wanted = estimated.model().drivenMass() * acceleration
                + estimated.model().drag(tick.car().speed());
        return estimated.pedals().limit(wanted, tick.car(), tick.grip(), gear);
    }

    private double steering(Tick tick, Waypoint point) {
        var demand = Demand.turning(
                tick.car().speed(), point.curvature(), -tick.car().pose().roll());
        double push = estimated.model().car().body().mass() * tick.car().ax()
                + estimated.model().drag(tick.car().speed());
        return Cornering.of(estimated.model(), demand, point.curvature(), push, tick.grip())
                .steer();
    }
}
