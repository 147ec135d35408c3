package org.hotlap.safety;

import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.car.dynamics.ActuatorModel;
import org.jspecify.annotations.Nullable;

/** Where steering, pedals and gearbox stand: as reported, or once the reports cease, as the commands will have set them. */
public final class ActuatorState {
    /** A report stands for this long beyond its period, in seconds. */
    private static final double FRESH = 0.1;

    private static final Sensor ASSUMED = new Sensor("chassis", Sensor.Kind.CHASSIS, Pose.ORIGIN, Tick.PERIOD);

    private final ActuatorModel steering;
    private final ActuatorModel throttle;
    private final ActuatorModel brake;
    private @Nullable Chassis report;
    private int gear = 1;

    public ActuatorState(Car car) {
        steering = ActuatorModel.steering(car);
        throttle = ActuatorModel.throttle(car);
        brake = ActuatorModel.brakes(car);
    }

    public void accept(Chassis newest) {
        report = newest;
    }

    /** Takes one tick's command. */
    public void follow(Command sent) {
        steering.step(sent.steer());
        throttle.step(sent.throttle());
        brake.step(sent.brake());
        gear = sent.gear();
    }

    /** The newest report, however old; null until there has been one. */
    public @Nullable Chassis report() {
        return report;
    }

    /** What is assumed has no engine speed. */
    public Chassis at(double time) {
        if (report != null && time - report.time() < FRESH + report.sensor().period()) {
            return report;
        }
        return new Chassis(ASSUMED, time, steering.value(), throttle.value(), brake.value(), gear, 0);
    }
}
