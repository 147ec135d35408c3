package org.hotlap.maptools.internal;

import java.util.List;
import java.util.Locale;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.MountEstimate;

/**
 * How one LiDAR's sweeps fit a map. The mount is the measured one, under the keys of a calibration file.
 *
 * @param matchingShare the part of the sweeps that match the map
 * @param fixedAlongShare the part that also fix the position along the road
 * @param turnedDeg how far the measured mount is turned from the calibrated one
 * @param movedM how far it is from the calibrated one
 */
record LidarReport(
        String name,
        int sweeps,
        double matchingShare,
        double fixedAlongShare,
        List<Double> positionM,
        double rollDeg,
        double pitchDeg,
        double yawDeg,
        double turnedDeg,
        double movedM) {
    private static final double LEAST_MATCHING = 0.8;

    /** In metres. */
    private static final double SHIFT_TOLERANCE = 0.15;

    static LidarReport of(Sensor lidar, int sweeps, int matching, int complete, MountEstimate estimate) {
        var mount = estimate.corrected(lidar.mount());
        return new LidarReport(
                lidar.name(),
                sweeps,
                rounded((double) matching / sweeps),
                rounded((double) complete / sweeps),
                List.of(rounded(mount.x()), rounded(mount.y()), rounded(mount.z())),
                rounded(Math.toDegrees(mount.roll())),
                rounded(Math.toDegrees(mount.pitch())),
                rounded(Math.toDegrees(mount.yaw())),
                rounded(Math.toDegrees(estimate.turn().length())),
                rounded(Vector3.of(mount).minus(Vector3.of(lidar.mount())).length()));
    }

    boolean passed() {
        return matchingShare >= LEAST_MATCHING && asCalibrated();
    }

    String text() {
        String fit = String.format(
                Locale.ROOT,
                "%s: %.0f%% of %d sweeps match the map, and %.0f%% also fix the position along the road.%n  ",
                name,
                100 * matchingShare,
                sweeps,
                100 * fixedAlongShare);
        if (matchingShare < LEAST_MATCHING) {
            return fit
                    + "That is too few. The mount is far from its calibration, or the map lacks what stands beside this road.";
        }
        return fit
                + String.format(Locale.ROOT, "It is %.2f° and %.2f m from its calibrated mount.", turnedDeg, movedM)
                + (asCalibrated()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " Put this in the calibration:%n  %s: {position_m: %s, roll_deg: %.2f, pitch_deg: %.2f, yaw_deg: %.2f}",
                                name,
                                positionM,
                                rollDeg,
                                pitchDeg,
                                yawDeg));
    }

    private boolean asCalibrated() {
        return Math.toRadians(turnedDeg) <= MountEstimate.ANGLE_TOLERANCE && movedM <= SHIFT_TOLERANCE;
    }

    static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }
}
