package org.hotlap.localizer.lidar.internal;

import org.hotlap.api.geometry.Pose;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Vector3;

/** Finds GNSS positions that claim centimetres and have moved away from the map. */
final class DriftMonitor {
    /** GNSS is left out from the first distance, and used again below the second, in metres. */
    private static final double DRIFTED = 0.3;

    private static final double RECOVERED = 0.15;

    /** The weight of one sweep in the offset. */
    private static final double GAIN = 0.15;

    private Vector3 offset = Vector3.ZERO;
    private boolean drifted;

    /** Takes a sweep's fix, with the car's pose at that time by GNSS. The offset changes only in the directions that it fixes. */
    void add(PoseFix fix, Pose byGnss) {
        offset = offset.plus(fix.shiftFrom(byGnss).minus(fix.visible(offset)).times(GAIN));
        drifted = offset.length() > (drifted ? RECOVERED : DRIFTED);
    }

    boolean drifted() {
        return drifted;
    }

    /** In metres. */
    double offset() {
        return offset.length();
    }
}
