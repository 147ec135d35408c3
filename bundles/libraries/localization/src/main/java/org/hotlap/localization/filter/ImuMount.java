package org.hotlap.localization.filter;

import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;

/**
 * Where the inertial unit sits. The filter follows that point, so its lever arm adds nothing to what it measures.
 *
 * @param imu the name of the car's first inertial unit
 */
record ImuMount(String imu, Vector3 place, double period) {
    /** That of the car's first inertial unit; a car without one is refused. */
    static ImuMount of(Setup setup) {
        var imu = NavigationFilter.require(setup, Sensor.Kind.IMU);
        return new ImuMount(imu.name(), Vector3.of(imu.mount()), imu.period());
    }

    /** From the inertial unit to a mount, in the car's frame. */
    Vector3 arm(Pose mount) {
        return Vector3.of(mount).minus(place);
    }

    /** Any unit's reading along the car's axes, as it would be at the first one's place. */
    InertialSample sample(Imu reading) {
        var turn = Rotation.of(reading.sensor().mount());
        var rate = turn.toOuter(Vector3.of(reading.angularVelocity()));
        // A unit at r from the first also measures ω × (ω × r).
        return new InertialSample(
                turn.toOuter(Vector3.of(reading.acceleration()))
                        .minus(rate.cross(rate.cross(arm(reading.sensor().mount())))),
                rate);
    }
}
