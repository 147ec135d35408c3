package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.Controller;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.EstimatedCar;
import org.hotlap.car.dynamics.SlipObserver;
import org.hotlap.driving.Gearbox;

/** Applies the plan's own inputs, each early enough for its actuator. The planner's next solve is the feedback. */
final class NmpcController implements Controller {
    /** Below this speed in m/s, a car whose plan stays at rest is held by the brakes. */
    private static final double HALTING = 0.3;

    /** How far ahead the plan has to be at rest for that, in seconds. */
    private static final double RESTING = 0.3;

    private final EstimatedCar estimated;
    private final SlipObserver observer = new SlipObserver();
    private final Gearbox gearbox;

    NmpcController(Car car) {
        estimated = new EstimatedCar(car);
        gearbox = new Gearbox(new Engine(car));
    }

    @Override
    public Command control(Tick tick) {
        var inputs = tick.plan().inputs();
        if (inputs.isEmpty()) {
            throw new IllegalStateException("the plan carries no inputs");
        }
        estimated.follow(tick.estimate());
        var car = estimated.car();
        var limits = estimated.pedals();
        observer.update(estimated.model(), tick.car(), tick.chassis().steer(), tick.grip());
        double time = tick.car().time() + Tick.PERIOD / 2;
        double speed = tick.car().speed();
        double steer = PlannedInputs.at(
                                inputs,
                                time + car.steering().delay() + car.steering().lag())
                        .steer()
                + observer.front();
        double force = PlannedInputs.at(
                        inputs, time + car.brakes().delay() + car.brakes().lag())
                .force();
        double lock = car.steering().maxAngle();
        int gear = gearbox.select(
                tick.car().time(),
                speed,
                tick.chassis().gear(),
                force / tick.estimate().driveForce().value());
        if (speed < HALTING && staysAtRest(tick.plan(), time)) {
            return new Command(
                    Maths.clamp(steer, -lock, lock), 0, estimated.model().holdingBrake(), gear);
        }
        return limits.pedals(
                Maths.clamp(steer, -lock, lock), limits.limit(force, tick.car(), tick.grip(), gear), tick, gear);
    }

    private static boolean staysAtRest(Plan plan, double time) {
        return plan.path().stream()
                .filter(point -> point.time() > time + RESTING)
                .limit(1)
                .allMatch(point -> point.speed() < HALTING);
    }
}
