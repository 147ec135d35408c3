package org.hotlap.localizer.ekf.internal;

import org.hotlap.api.BadInputException;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;

/**
 * Where the inertial unit sits. The filter follows that point, so its lever arm adds nothing to what it measures.
 *
 * @param imu the name of the car's first inertial unit
 */
record Rig(String imu, Triple place, Rotation turn) {
    /** The rig of a car that has what the filter needs. */
    static Rig of(Setup setup) {
        var imu = first(setup, Sensor.Kind.IMU);
        first(setup, Sensor.Kind.GNSS);
        return new Rig(imu.name(), Triple.of(imu.mount()), Rotation.of(imu.mount()));
    }

    /** From the inertial unit to a mount, in the car's frame. */
    Triple arm(Pose mount) {
        return Triple.of(mount).minus(place);
    }

    /** A reading along the car's axes. */
    Inertia inertia(Imu reading) {
        return new Inertia(
                turn.toOuter(Triple.of(reading.acceleration())), turn.toOuter(Triple.of(reading.angularVelocity())));
    }

    private static Sensor first(Setup setup, Sensor.Kind kind) {
        return setup.sensors().stream()
                .filter(sensor -> sensor.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new BadInputException("The localizer ekf needs a " + kind
                        + " sensor, and this car has none. Use a link that supplies one, or another localizer."));
    }
}
