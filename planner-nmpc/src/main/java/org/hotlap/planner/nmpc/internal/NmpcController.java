package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.Controller;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Tick;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.driving.Gearbox;
import org.hotlap.driving.PedalLimits;

/** Applies the plan's own inputs, each early enough for its actuator. The planner's next solve is the feedback. */
final class NmpcController implements Controller {
    /** Below this speed in m/s, a car whose plan stays at rest is held by this much brake. */
    private static final double HALTING = 0.3;

    private static final double HOLDING_BRAKE = 0.1;

    /** How far ahead the plan has to be at rest for that, in seconds. */
    private static final double RESTING = 0.3;

    private final Car car;
    private final PedalLimits limits;
    private final Gearbox gearbox;

    NmpcController(Car car) {
        this.car = car;
        limits = new PedalLimits(car);
        gearbox = new Gearbox(new Engine(car));
    }

    @Override
    public Command control(Tick tick) {
        var inputs = tick.plan().inputs();
        if (inputs.isEmpty()) {
            throw new IllegalStateException("the plan carries no inputs");
        }
        double time = tick.car().time() + Tick.PERIOD / 2;
        double speed = tick.car().speed();
        double steer = PlannedInputs.at(
                        inputs, time + car.steering().delay() + car.steering().lag())
                .steer();
        double force = PlannedInputs.at(
                        inputs, time + car.brakes().delay() + car.brakes().lag())
                .force();
        double lock = car.steering().maxAngle();
        int gear = gearbox.select(tick.car().time(), speed, tick.chassis().gear(), force);
        if (speed < HALTING && staysAtRest(tick.plan(), time)) {
            return new Command(Maths.clamp(steer, -lock, lock), 0, HOLDING_BRAKE, gear);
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
