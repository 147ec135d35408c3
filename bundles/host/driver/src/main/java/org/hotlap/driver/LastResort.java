package org.hotlap.driver;

import java.util.Set;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.control.BlindStop;
import org.hotlap.driver.status.DriverSnapshot;

/** The host's own stop with no driver around it: dead reckoning along the last plan. It needs no strategy. */
public final class LastResort {
    private final BlindStop stop;

    /** Takes over from a driver that had this outlook, and had sent this command. */
    public LastResort(Setup setup, DriverSnapshot last, Command applied) {
        stop = new BlindStop(setup, last, applied);
    }

    /** Whether it has a use for a sensor. It can do without any, and does worse. */
    public static boolean reads(Sensor sensor) {
        return Set.of(Sensor.Kind.CHASSIS, Sensor.Kind.WHEELS, Sensor.Kind.IMU).contains(sensor.kind());
    }

    /** The command for one tick. */
    public Command drive(Readings readings) {
        return stop.drive(readings);
    }

    /** Where it takes the car to be. */
    public CarState car() {
        return stop.car();
    }
}
