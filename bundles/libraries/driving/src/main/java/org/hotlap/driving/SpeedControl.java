package org.hotlap.driving;

import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.car.dynamics.GripUse;

/** Throttle, brake and gear for a plan's speed: its acceleration and the car's resistance fed forward, the rest fed back. */
public final class SpeedControl {
    public static final Setting<Double> GAIN =
            Setting.number("speed_gain", 2.5, 0.2, 8, "1/s", "Acceleration asked for per unit of speed error");

    /** Time constants, in seconds: of the smoothing of the force, and of the estimate of what the model lacks. */
    private static final double SMOOTHING = 0.02;

    private static final double LEARNING = 0.7;

    /** The most that the model is taken to lack, in m/s². */
    private static final double MOST_UNEXPLAINED = 2.5;

    /** The part of the grip that the pedals may use, which leaves the gate nothing to do. */
    private static final double GRIP_USE = 0.985;

    /** The car runs wide if it will be this many metres outside its plan after so many seconds, and fully so at this many more. */
    private static final double TOLERATED_WIDE = 0.2;

    private static final double FORESIGHT = 0.4;
    private static final double FULLY_WIDE = 0.35;

    /** It then slows by this many m/s². That begins where the turn takes the first part of the grip, and is whole from the second. */
    private static final double EASED_BRAKING = 4;

    private static final double EASY_TURN = 0.5;
    private static final double HARD_TURN = 0.75;

    /** Below this speed in m/s, a car that is to stop is held by the brakes. */
    private static final double HALTING = 0.5;

    private final EstimatedCar estimated;
    private final Gearbox gearbox;
    private final double gain;
    private final double preview;
    private double lastTime = Double.NEGATIVE_INFINITY;
    private double force;
    private double unexplained;

    public SpeedControl(Car car, Settings settings) {
        estimated = new EstimatedCar(car);
        gearbox = new Gearbox(estimated.model().engine());
        gain = settings.get(GAIN);
        preview = car.brakes().latency() + SMOOTHING;
    }

    /** The whole command, with the steering angle given. */
    public Command command(Tick tick, PlanCursor cursor, double steer) {
        estimated.follow(tick.estimate());
        var model = estimated.model();
        var limits = estimated.pedals();
        var car = tick.car();
        double speed = car.speed();
        double elapsed = Maths.clamp(car.time() - lastTime, 0, 1);
        lastTime = car.time();
        double resistance = estimated
                .envelope()
                .resistance(
                        Demand.of(speed, car.ay(), -car.pose().roll()),
                        -car.pose().pitch());
        learn(tick, resistance, elapsed);

        var soon = cursor.ahead(speed * preview);
        double acceleration =
                easedWhileWide(soon.acceleration() + gain * (cursor.here().speed() - speed), tick, cursor);
        if (speed < HALTING && soon.speed() < HALTING && acceleration <= 0) {
            force = 0;
            return new Command(
                    steer,
                    0,
                    model.holdingBrake(),
                    gearbox.select(car.time(), speed, tick.chassis().gear(), 0));
        }
        double wanted = model.drivenMass() * (acceleration - unexplained) + resistance;
        force += (wanted - force) * Math.min(1, elapsed / (SMOOTHING + Tick.PERIOD));
        int engaged = model.engine().nearestGear(tick.chassis().gear());
        double allowed = limits.limit(force, car, GRIP_USE * tick.grip(), engaged);
        int gear = gearbox.select(
                car.time(),
                speed,
                engaged,
                allowed / tick.estimate().driveForce().value());
        return limits.pedals(steer, allowed, tick, gear);
    }

    /** A car that runs wide at the limit cannot steer back, and has to give up speed. */
    private double easedWhileWide(double acceleration, Tick tick, PlanCursor cursor) {
        var car = tick.car();
        var here = cursor.here();
        double drift = car.speed() * Angles.between(here.heading(), car.course());
        double wide = -Math.signum(here.curvature()) * (cursor.offset() + FORESIGHT * drift) - TOLERATED_WIDE;
        if (wide <= 0 || acceleration <= -EASED_BRAKING) {
            return acceleration;
        }
        double use = GripUse.of(
                        estimated.model(),
                        Demand.turning(
                                car.speed(), here.curvature(), -car.pose().roll()),
                        0,
                        0)
                / tick.grip();
        double part = Math.min(1, wide / FULLY_WIDE) * Maths.clamp((use - EASY_TURN) / (HARD_TURN - EASY_TURN), 0, 1);
        return acceleration + part * (-EASED_BRAKING - acceleration);
    }

    /** Compares the measured acceleration with what the pedals should give: the rest is draft, wind or a wrong mass. */
    private void learn(Tick tick, double resistance, double elapsed) {
        var model = estimated.model();
        var chassis = tick.chassis();
        double speed = tick.car().speed();
        int gear = model.engine().nearestGear(chassis.gear());
        double pedals = model.engine()
                        .force(speed, gear, tick.applied().engineOff() ? 0 : chassis.throttle(), chassis.pushToPass())
                - chassis.brake() * model.car().brakes().maxForce();
        double alongPath = speed > HALTING
                ? (tick.car().ax() * tick.car().vx()
                                + tick.car().ay() * tick.car().vy())
                        / speed
                : 0;
        double surprise = speed > HALTING ? alongPath - (pedals - resistance) / model.drivenMass() : 0;
        unexplained += (Maths.clamp(surprise, -MOST_UNEXPLAINED, MOST_UNEXPLAINED) - unexplained)
                * Math.min(elapsed / LEARNING, 0.1);
    }
}
