package org.hotlap.sim.internal.physics;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.car.Maths;

/** The drive-by-wire unit: what steering, throttle, brakes and gearbox make of a command. */
final class Actuators {
    private static final double FAULTY_LAG = 3;

    private final Car car;
    private final Actuator steering;
    private final Actuator throttle;
    private final Actuator brake;
    private Command command = new Command(0, 0, 0, 1);
    private int gear = 1;
    private double shifting;
    private boolean lagging;

    Actuators(Car car) {
        this.car = car;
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

    void lagSteering(boolean faulty) {
        if (faulty != lagging) {
            lagging = faulty;
            steering.slowBy(faulty ? FAULTY_LAG : 1);
        }
    }

    void step() {
        double lock = car.steering().maxAngle();
        steering.step(Maths.clamp(command.steer(), -lock, lock));
        throttle.step(Maths.clamp(command.throttle(), 0, 1));
        brake.step(Maths.clamp(command.brake(), 0, 1));
        shifting -= Dynamics.STEP;
        int wanted =
                Math.max(1, Math.min(command.gear(), car.powertrain().gears().size()));
        if (wanted != gear && inGear()) {
            gear += Integer.signum(wanted - gear);
            shifting = car.powertrain().shiftTime();
        }
    }

    boolean inGear() {
        return shifting < Dynamics.STEP / 2;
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
