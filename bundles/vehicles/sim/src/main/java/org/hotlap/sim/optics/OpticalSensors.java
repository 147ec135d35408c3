package org.hotlap.sim.optics;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;

/** The AV-21's LiDAR and cameras, with their calibration. */
public final class OpticalSensors {
    /** The three LiDARs as one sensor: their sweeps are merged in the car's own frame. */
    public static final Sensor LIDAR = new Sensor("lidar", Sensor.Kind.LIDAR, Pose.ORIGIN, 0.05);

    /** Two narrow cameras that look far ahead, then four wide ones that look all round. */
    public static final List<Sensor> CAMERAS = List.of(
            camera("camera-front-left", 30, 10),
            camera("camera-front-right", 30, -10),
            camera("camera-left", 100, 45),
            camera("camera-right", 100, -45),
            camera("camera-rear-left", 100, 135),
            camera("camera-rear-right", 100, -135));

    private static final int WIDTH_PX = 640;
    private static final int HEIGHT_PX = 320;
    private static final double CAMERA_PERIOD_S = 0.1;
    private static final double CAMERA_HEIGHT_M = 0.95;
    private static final double FROM_MAST_M = 0.2;

    private OpticalSensors() {}

    /** The LiDAR, then the cameras. */
    public static Stream<Sensor> all() {
        return Stream.concat(Stream.of(LIDAR), CAMERAS.stream());
    }

    /** A centred lens with square pixels and this horizontal field of view. */
    public static Sensor.Lens lens(int width, int height, double fieldDegrees) {
        double focal = width / 2.0 / Math.tan(Math.toRadians(fieldDegrees) / 2);
        return new Sensor.Lens(width, height, focal, focal, width / 2.0, height / 2.0);
    }

    /** A camera of 20° to 120°, anywhere from the nose to above the roll hoop and seldom quite level. Most look ahead. */
    public static Sensor anyCamera(SplittableRandom random) {
        if (random.nextInt(4) == 0) {
            return CAMERAS.get(random.nextInt(CAMERAS.size()));
        }
        double field = 20 * Math.pow(6, Math.pow(random.nextDouble(), 0.8));
        boolean onHoop = random.nextBoolean();
        var mount = new Pose(
                onHoop ? random.nextDouble(-1.1, 0.4) : random.nextDouble(0, 1.3),
                0.25 * Math.pow(random.nextDouble(-1, 1), 3),
                onHoop ? 1.2 + 0.7 * Math.pow(random.nextDouble(), 2) : random.nextDouble(0.85, 1.2),
                0.05 * random.nextGaussian(),
                Math.toRadians(field) * random.nextDouble(-0.08, onHoop ? 0.27 : 0.15),
                random.nextInt(4) == 0
                        ? random.nextDouble(-Math.PI, Math.PI)
                        : Math.toRadians(field) * 0.35 * Math.pow(random.nextDouble(-1, 1), 3));
        return new Sensor(
                "camera-varied",
                Sensor.Kind.CAMERA,
                mount,
                CAMERA_PERIOD_S,
                Optional.of(lens(WIDTH_PX, HEIGHT_PX, field)));
    }

    /** A place on the ring of sensors round the cockpit, looking outwards. */
    static Pose mount(double yawDegrees, double height) {
        double yaw = Math.toRadians(yawDegrees);
        return new Pose(FROM_MAST_M * Math.cos(yaw), FROM_MAST_M * Math.sin(yaw), height, 0, 0, yaw);
    }

    private static Sensor camera(String name, double fieldDegrees, double yawDegrees) {
        var lens = lens(WIDTH_PX, HEIGHT_PX, fieldDegrees);
        return new Sensor(
                name, Sensor.Kind.CAMERA, mount(yawDegrees, CAMERA_HEIGHT_M), CAMERA_PERIOD_S, Optional.of(lens));
    }
}
