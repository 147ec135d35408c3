package org.hotlap.localizer.lidar.internal;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;
import org.hotlap.localization.map.MountEstimate;
import org.hotlap.localization.map.Registration;

/** Finds a LiDAR that is turned from its calibrated mount, and makes up for that. */
final class MountMonitor {
    /** The estimate is the mean of so many sweeps, and is not used before it has the lesser number. */
    private static final int MEMORY = 100;

    private static final int LEAST_SAMPLES = 40;

    private final Sensor lidar;
    private final MountEstimate estimate = new MountEstimate(MEMORY);
    private boolean turned;
    private Rotation correction = Rotation.about(Vector3.ZERO);

    MountMonitor(Sensor lidar) {
        this.lidar = lidar;
    }

    /** Takes a sweep that was registered as calibrated, with the car's state at that time by GNSS. */
    void add(Registration.Result sweep, CarState byGnss) {
        if (byGnss.yawError() > MountEstimate.ANGLE_TOLERANCE / 2) {
            return;
        }
        estimate.add(sweep, byGnss.pose());
        turned = measured() && estimate.turn().length() > MountEstimate.ANGLE_TOLERANCE / (turned ? 2 : 1);
        correction = Rotation.about(turned ? estimate.turn() : Vector3.ZERO);
    }

    boolean measured() {
        return estimate.samples() >= LEAST_SAMPLES;
    }

    /** The pose from which the sweeps seem to be taken when the car has this one. */
    Pose apparent(Pose car) {
        return correction.applyTo(car);
    }

    /** The fix of the car, from that of a sweep. */
    PoseFix corrected(PoseFix fix) {
        return new PoseFix(fix.sensor(), fix.time(), correction.inverse().applyTo(fix.pose()), fix.fixed());
    }

    Optional<String> warning() {
        return turned
                ? Optional.of(
                        lidar.name()
                                + " is turned from its calibrated mount: correcting for it. \"hotlap map --check\" measures the mount")
                : Optional.empty();
    }
}
