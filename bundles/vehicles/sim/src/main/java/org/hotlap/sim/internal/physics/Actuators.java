package org.hotlap.sim.internal.physics;

import java.util.Set;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.car.Maths;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.world.Fault;

/** The drive-by-wire unit: what steering, throttle, brakes and gearbox make of a command. */
final class Actuators {
    private static final double FAULTY_LAG = 3;

    /** How far the steering's zero slips, and how fast in rad/s. */
    private static final double FAULTY_OFFSET = Math.toRadians(-1);

    private static final double SLIPPING = Math.toRadians(0.25);

    private final Car car;
    private final Actuator steering;
    private final Actuator throttle;
    private final Actuator brake;
    private Command command = new Command(0, 0, 0, 1);
    private int gear = 1;
    private double shifting;
    private Set<Fault> faults = Set.of();
    private double offset;
    private double pushToPassLeft;

    Actuators(Car car) {
        this.car = car;
        pushToPassLeft = car.powertrain().pushToPass().budget();
        steering = new Actuator(
                car.steering().delay(), car.steering().lag(), car.steering().maxRate());
        throttle = new Actuator(0, car.powertrain().lag(), Double.POSITIVE_INFINITY);
        brake = new Actuator(car.brakes().delay(), car.brakes().lag(), Double.POSITIVE_INFINITY);
    }

    /** As if a command had long been standing. */
    void settle(Command standing) {
        command = standing;
        steering.settle(standing.steer());
        throttle.settle(standing.throttle());
        brake.settle(standing.brake());
        gear = standing.gear();
    }

    void command(Command sent) {
        if (!Double.isFinite(sent.steer() + sent.throttle() + sent.brake())) {
            throw new IllegalArgumentException("The car was sent " + sent);
        }
        command = sent;
    }

    Command command() {
        return command;
    }

    /** Sets the faults that are now active. */
    void setFaults(Set<Fault> active) {
        if (!active.equals(faults)) {
            faults = active;
            steering.slowBy(faults.contains(Fault.STEERING_LAG) ? FAULTY_LAG : 1);
        }
    }

    void step() {
        double lock = car.steering().maxAngle();
        double slipped = faults.contains(Fault.STEERING_OFFSET) ? FAULTY_OFFSET : 0;
        offset += Maths.clamp(slipped - offset, -SLIPPING * Plant.STEP, SLIPPING * Plant.STEP);
        steering.step(Maths.clamp(command.steer() + offset, -lock, lock));
        throttle.step(Maths.clamp(command.throttle(), faults.contains(Fault.STUCK_THROTTLE) ? throttle.value() : 0, 1));
        brake.step(Maths.clamp(command.brake(), 0, 1));
        pushToPassLeft = pushToPass() ? Math.max(0, pushToPassLeft - Plant.STEP) : pushToPassLeft;
        shifting -= Plant.STEP;
        int wanted =
                Math.max(1, Math.min(command.gear(), car.powertrain().gears().size()));
        if (wanted != gear && shifted() && !faults.contains(Fault.MISSED_SHIFT)) {
            gear += Integer.signum(wanted - gear);
            shifting = car.powertrain().shiftTime();
        }
    }

    /** Its budget runs whenever it is asked for, whatever the throttle. */
    boolean pushToPass() {
        return command.pushToPass() && pushToPassLeft > 0;
    }

    double pushToPassLeft() {
        return pushToPassLeft;
    }

    boolean stalled() {
        return faults.contains(Fault.ENGINE_STALL);
    }

    /** Whether the engine's torque reaches the wheels. */
    boolean inGear() {
        return shifted() && !stalled();
    }

    private boolean shifted() {
        return shifting < Plant.STEP / 2;
    }

    double steer() {
        return steering.value();
    }

    double throttle() {
        return throttle.value();
    }

    double brake() {
        return brake.value();
    }

    int gear() {
        return gear;
    }
}
