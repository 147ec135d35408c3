package org.hotlap.localizer.lidar.internal;

import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.localization.filter.PoseFix;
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

    MountMonitor(Sensor lidar) {
        this.lidar = lidar;
    }

    /** Takes a sweep that was registered as calibrated, with the car's pose at that time by GNSS. */
    void add(Registration.Result sweep, Pose byGnss) {
        estimate.add(sweep, byGnss);
        turned = estimate.samples() >= LEAST_SAMPLES
                && estimate.turn().length() > MountEstimate.ANGLE_TOLERANCE / (turned ? 2 : 1);
    }

    /** The pose from which the sweeps seem to be taken when the car has this one. */
    Pose apparent(Pose car) {
        return turned ? estimate.apparent(car) : car;
    }

    /** The fix of the car, from that of a sweep. */
    PoseFix corrected(PoseFix fix) {
        return turned ? new PoseFix(fix.sensor(), fix.time(), estimate.actual(fix.pose()), fix.fixed()) : fix;
    }

    Optional<String> warning() {
        return turned
                ? Optional.of(
                        lidar.name()
                                + " is turned from its calibrated mount: correcting for it. \"hotlap map --check\" measures the mount")
                : Optional.empty();
    }
}
