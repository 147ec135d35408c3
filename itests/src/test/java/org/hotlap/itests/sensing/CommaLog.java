package org.hotlap.itests.sensing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.itests.TestData;

/** A minute of a road car's sensors from comma2k19, in an east-north-up frame whose origin is given. */
final class CommaLog {
    private static final double EQUATOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    /** From the Unix epoch to that of GPS, less the leap seconds of 2018. */
    private static final double GPS_EPOCH = 315_964_800 - 18;

    private static final double WEEK = 604_800;
    /** The log holds no accuracy; this is usual for such a receiver, in metres. */
    private static final double CLAIMED_ERROR = 2;
    /** The frames from which the phone's mounting angles are taken: the first five seconds. */
    private static final int CALIBRATION_FRAMES = 100;

    record Arrival(double time, Reading reading) {}

    /** The reference at one camera frame. */
    record Reference(double time, Vector position, Vector velocity) {}

    final Sensor gnss = new Sensor("ublox", Sensor.Kind.GNSS, Pose.ORIGIN, 0.1);
    final Sensor wheels = new Sensor("wheels", Sensor.Kind.WHEELS, Pose.ORIGIN, 0.012);
    final Sensor imu;
    final List<Reference> references = new ArrayList<>();
    final List<Arrival> arrivals = new ArrayList<>();

    private final Vector origin;
    private final double[][] fixes = rows("GNSS/live_gnss_ublox/value");

    CommaLog(Vector origin) {
        this.origin = origin;
        var times = rows("global_pose/frame_times");
        var positions = rows("global_pose/frame_positions");
        var velocities = rows("global_pose/frame_velocities");
        for (int i = 0; i < times.length; i++) {
            references.add(new Reference(times[i][0], place(positions[i]), direction(velocities[i])));
        }
        imu = new Sensor("phone", Sensor.Kind.IMU, mount(velocities), 0.0096);
        var gpsTime = rows("global_pose/frame_gps_times")[0];
        addFixes(GPS_EPOCH + WEEK * gpsTime[0] + gpsTime[1] - times[0][0]);
        addImu();
        var wheelTimes = rows("CAN/wheel_speed/t");
        var speeds = rows("CAN/wheel_speed/value");
        for (int i = 0; i < speeds.length; i++) {
            double t = wheelTimes[i][0];
            arrivals.add(new Arrival(t, new Wheels(wheels, t, speeds[i][0], speeds[i][1], speeds[i][2], speeds[i][3])));
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::time));
    }

    /** Each fix has the receiver's own time of measurement, and arrives when the phone logged it. */
    private void addFixes(double bootInUnixTime) {
        var logged = rows("GNSS/live_gnss_ublox/t");
        for (int i = 0; i < fixes.length; i++) {
            double[] fix = fixes[i];
            double bearing = Math.toRadians(fix[5]);
            double climb = i == 0 ? 0 : (fix[4] - fixes[i - 1][4]) / (fix[3] - fixes[i - 1][3]) * 1000;
            var velocity = new Vector(fix[2] * Math.sin(bearing), fix[2] * Math.cos(bearing), climb);
            double measured = Math.min(logged[i][0], fix[3] / 1000 - bootInUnixTime);
            arrivals.add(new Arrival(
                    logged[i][0],
                    new Gnss(gnss, measured, place(earthFixed(fix)), velocity, Gnss.Solution.SINGLE, CLAIMED_ERROR)));
        }
    }

    private void addImu() {
        var times = rows("IMU/accelerometer/t");
        var forces = rows("IMU/accelerometer/value");
        var rates = rows("IMU/gyro/value");
        for (int i = 0; i < times.length; i++) {
            var force = new Vector(forces[i][0], forces[i][1], forces[i][2]);
            var rate = new Vector(rates[i][0], rates[i][1], rates[i][2]);
            arrivals.add(new Arrival(times[i][0], new Imu(imu, times[i][0], force, rate)));
        }
    }

    /** The phone's axes are forward, right and down, and it is turned by the angles at which it sees the car travel. */
    private static Pose mount(double[][] velocities) {
        var attitudes = rows("global_pose/frame_orientations");
        double[] travel = new double[3];
        for (int i = 0; i < CALIBRATION_FRAMES; i++) {
            double w = attitudes[i][0];
            double x = attitudes[i][1];
            double y = attitudes[i][2];
            double z = attitudes[i][3];
            double[] v = velocities[i];
            travel[0] += (1 - 2 * (y * y + z * z)) * v[0] + 2 * (x * y + w * z) * v[1] + 2 * (x * z - w * y) * v[2];
            travel[1] += 2 * (x * y - w * z) * v[0] + (1 - 2 * (x * x + z * z)) * v[1] + 2 * (y * z + w * x) * v[2];
            travel[2] += 2 * (x * z + w * y) * v[0] + 2 * (y * z - w * x) * v[1] + (1 - 2 * (x * x + y * y)) * v[2];
        }
        return new Pose(0, 0, 0, Math.PI, -Math.atan2(travel[2], travel[0]), Math.atan2(travel[1], travel[0]));
    }

    private static double[] earthFixed(double[] fix) {
        double latitude = Math.toRadians(fix[0]);
        double longitude = Math.toRadians(fix[1]);
        double normal = EQUATOR / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2));
        double ring = (normal + fix[4]) * Math.cos(latitude);
        return new double[] {
            ring * Math.cos(longitude),
            ring * Math.sin(longitude),
            (normal * (1 - ECCENTRICITY_SQUARED) + fix[4]) * Math.sin(latitude)
        };
    }

    private Vector place(double[] point) {
        double[] first = earthFixed(fixes[0]);
        var offset = direction(new double[] {point[0] - first[0], point[1] - first[1], point[2] - first[2]});
        return new Vector(origin.x() + offset.x(), origin.y() + offset.y(), origin.z() + offset.z());
    }

    private Vector direction(double[] v) {
        double latitude = Math.toRadians(fixes[0][0]);
        double longitude = Math.toRadians(fixes[0][1]);
        double outward = v[0] * Math.cos(longitude) + v[1] * Math.sin(longitude);
        return new Vector(
                v[1] * Math.cos(longitude) - v[0] * Math.sin(longitude),
                v[2] * Math.cos(latitude) - outward * Math.sin(latitude),
                v[2] * Math.sin(latitude) + outward * Math.cos(latitude));
    }

    private static double[][] rows(String name) {
        return Npy.rows(TestData.file("logs/comma2k19/" + name + ".npy"));
    }
}
