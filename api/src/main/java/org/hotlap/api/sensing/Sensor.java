package org.hotlap.api.sensing;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;

/**
 * One sensor and its calibration.
 *
 * @param name unique on its car
 * @param mount in the car's frame; a camera looks along its mount's x
 * @param period between its readings when it is healthy, in seconds
 * @param lens for a camera
 */
public record Sensor(String name, Kind kind, Pose mount, double period, Optional<Lens> lens) {
    /** A sensor that is no camera. */
    public Sensor(String name, Kind kind, Pose mount, double period) {
        this(name, kind, mount, period, Optional.empty());
    }

    /** What a sensor is. More kinds may come. */
    public enum Kind {
        /** Gives a {@code Cloud}. */
        LIDAR,
        /** Gives an {@code Image}. */
        CAMERA,
        /** Gives an {@code ObjectList}. */
        RADAR,
        /** Gives a {@link Gnss} fix. */
        GNSS,
        /** Gives a {@link Heading}. */
        HEADING,
        /** Gives an {@link Imu} reading. */
        IMU,
        /** Gives {@link Wheels}. */
        WHEELS,
        /** Gives the {@link Chassis} report, and gauges for the host. */
        CHASSIS,
        /** Gives flags, which the host turns into orders. */
        RACE_CONTROL,
        /** The simulator's own state of this car. No real car has it. */
        TRUE_STATE,
        /** The simulator's own list of the other cars. No real car has it. */
        TRUE_OBJECTS
    }

    /** A pinhole camera, all in pixels. */
    public record Lens(int width, int height, double focalX, double focalY, double centreX, double centreY) {}
}
