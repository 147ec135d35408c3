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
record ImuMount(String imu, Vector3 place, Rotation turn) {
    /** The rig of a car that has what the filter needs. */
    static ImuMount of(Setup setup) {
        var imu = first(setup, Sensor.Kind.IMU);
        first(setup, Sensor.Kind.GNSS);
        return new ImuMount(imu.name(), Vector3.of(imu.mount()), Rotation.of(imu.mount()));
    }

    /** From the inertial unit to a mount, in the car's frame. */
    Vector3 arm(Pose mount) {
        return Vector3.of(mount).minus(place);
    }

    /** A reading along the car's axes. */
    InertialSample inertia(Imu reading) {
        return new InertialSample(
                turn.toOuter(Vector3.of(reading.acceleration())), turn.toOuter(Vector3.of(reading.angularVelocity())));
    }

    private static Sensor first(Setup setup, Sensor.Kind kind) {
        return setup.sensors().stream()
                .filter(sensor -> sensor.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new BadInputException("The localizer ekf needs a " + kind
                        + " sensor, and this car has none. Use a link that supplies one, or another localizer."));
    }
}
