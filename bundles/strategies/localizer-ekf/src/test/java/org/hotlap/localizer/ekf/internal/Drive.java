package org.hotlap.localizer.ekf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.car.CarFile;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** A car on rails round Las Vegas, with sensors that are worked out from differences of its pose. */
final class Drive {
    static final Sensor TOP = new Sensor("top", Sensor.Kind.GNSS, new Pose(-0.5, 0, 1.2, 0, 0, 0), 0.05);
    static final Sensor SIDE = new Sensor("side", Sensor.Kind.GNSS, new Pose(1, 0.6, 0.5, 0, 0, 0), 0.05);
    /** Its antennas stand across the car. */
    static final Sensor HEADING = new Sensor("heading", Sensor.Kind.HEADING, Pose.level(0, 0, Math.PI / 2), 1);
    /** It is mounted upside down and away from the centre. */
    static final Sensor IMU = new Sensor("imu", Sensor.Kind.IMU, new Pose(0.8, -0.3, 0.3, Math.PI, 0, 0), 0.01);

    static final Sensor WHEELS = new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, 0.01);
    static final Track TRACK = Tracks.load("lvms");
    private static final Car CAR = CarFile.load("av21");
    private static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    private static final double STEP = Tick.PERIOD;

    private final double speed;

    Drive(double speed) {
        this.speed = speed;
    }

    static Localizer localizer(Sensor... sensors) {
        return new EkfStrategy()
                .create(new Setup(TRACK, LINE, CAR, List.of(sensors), 1, Display.NONE), Settings.DEFAULTS);
    }

    Pose pose(double t) {
        return TRACK.poseAt(speed * t, 0, TRACK.heading(speed * t));
    }

    double error(CarState state) {
        var pose = pose(state.time());
        return Math.hypot(state.pose().x() - pose.x(), state.pose().y() - pose.y());
    }

    /** What is measured at a tick. The noise depends on the tick alone. */
    List<Reading> measuredAt(int tick) {
        var random = new SplittableRandom(tick);
        double t = tick * STEP;
        var readings = new ArrayList<Reading>();
        double tread = 1.02 * speed;
        readings.add(imu(t, random));
        readings.add(new Wheels(WHEELS, t, tread, tread, tread, tread));
        if (tick % 5 == 0) {
            for (var unit : List.of(TOP, SIDE)) {
                var position = noisy(point(unit, t), 0.02, random);
                readings.add(new Gnss(
                        unit, t, position, noisy(velocity(unit, t), 0.03, random), Gnss.Solution.RTK_FIXED, 0.02));
            }
        }
        if (tick % 100 == 0) {
            var baseline = pose(t).transform().directionToOuter(new Vector(0, 1, 0));
            readings.add(new Heading(
                    HEADING, t, Math.atan2(baseline.y(), baseline.x()) + 0.002 * random.nextGaussian(), 0.002));
        }
        return readings;
    }

    private Imu imu(double t, SplittableRandom random) {
        var middle = pose(t - STEP / 2).transform();
        var force =
                velocity(IMU, t).minus(velocity(IMU, t - STEP)).times(1 / STEP).plus(new Vector3(0, 0, 9.81));
        // The axes move by ω × axis, so the sum of axis × movement is 2 ω.
        var rate = Vector3.ZERO;
        for (var axis : Vector3.AXES) {
            var before = Vector3.of(pose(t - STEP).transform().directionToOuter(vector(axis)));
            var after = Vector3.of(pose(t).transform().directionToOuter(vector(axis)));
            rate = rate.plus(before.cross(after).times(0.5 / STEP));
        }
        UnaryOperator<Vector3> felt =
                world -> Vector3.of(IMU.mount().transform().directionToInner(middle.directionToInner(vector(world))));
        return new Imu(
                IMU,
                t,
                noisy(felt.apply(force).plus(new Vector3(0.1, -0.08, 0.05)), 0.3, random),
                noisy(felt.apply(rate).plus(new Vector3(0.002, -0.002, 0.003)), 0.003, random));
    }

    private Vector3 point(Sensor sensor, double t) {
        return Vector3.of(pose(t).transform().toOuter(vector(Vector3.of(sensor.mount()))));
    }

    private Vector3 velocity(Sensor sensor, double t) {
        return point(sensor, t + STEP).minus(point(sensor, t - STEP)).times(0.5 / STEP);
    }

    private static Vector noisy(Vector3 value, double deviation, SplittableRandom random) {
        return vector(value.plus(
                new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(deviation)));
    }

    private static Vector vector(Vector3 vector3) {
        return new Vector(vector3.x(), vector3.y(), vector3.z());
    }
}
