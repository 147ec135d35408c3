package org.hotlap.planner.lanes.internal;

import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.StationPath;

/** A merge laid out at stations ahead of the car, with the most speed that its turns allow. */
final class LanePath extends StationPath {
    /** The path reaches this many seconds ahead. */
    private static final double DURATION = 3.4;

    final Merge merge;

    /** The most speed from which the turns ahead can be taken. */
    final double[] ceiling = new double[STATIONS];

    LanePath(Merge merge, Surroundings now, Track track, LaneCache lanes) {
        super(merge::at, now.s(), DURATION * now.speed(), track, lanes.bank());
        this.merge = merge;
        var laneCeiling = now.limits().ceiling(merge.lane());
        for (int i = STATIONS - 1; i >= 0; i--) {
            ceiling[i] = laneCeiling.at(s[i]);
            if (i < STATIONS - 1 && !merge.after(ahead[i]).finished()) {
                var grip = now.limits().gripAt(s[i]);
                double banking = track.banking(s[i]);
                double steerable = lanes.steerable() * step[i] / Math.abs(curvature[i + 1] - curvature[i]);
                ceiling[i] = Math.min(
                        Math.min(steerable, grip.maxSpeed(curvature[i], banking)),
                        grip.speedBefore(ceiling[i + 1], step[i], curvature[i], banking, track.slope(s[i])));
            }
        }
    }
}
