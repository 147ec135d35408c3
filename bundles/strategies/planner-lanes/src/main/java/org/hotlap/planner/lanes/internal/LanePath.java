package org.hotlap.planner.lanes.internal;

import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneCache;

/** A merge laid out at stations ahead of the car, with the most speed that its turns allow. */
final class LanePath {
    static final int STATIONS = 30;

    /** The path reaches this many seconds ahead, and at least this many metres. */
    private static final double DURATION = 3.4;

    private static final double LEAST_LENGTH = 60;

    final Merge merge;

    /** From the car, in metres of s. */
    final double[] ahead = new double[STATIONS];

    final double[] s = new double[STATIONS];
    final double[] d = new double[STATIONS];
    final double[] rate = new double[STATIONS];
    final double[] curvature = new double[STATIONS];

    /** The length of path to the next station. */
    final double[] step = new double[STATIONS];

    /** The most speed from which the turns ahead can be taken. */
    final double[] ceiling = new double[STATIONS];

    LanePath(Merge merge, Surroundings now, Track track, LaneCache lanes) {
        var bank = lanes.bank();
        this.merge = merge;
        double length = Math.max(LEAST_LENGTH, DURATION * now.speed());
        var laneCeiling = now.limits().ceiling(merge.lane());

        for (int i = STATIONS - 1; i >= 0; i--) {
            // The controller steers by the near stations, so those are closer together.
            double part = i / (STATIONS - 1.0);
            ahead[i] = length * part * (1 + 2 * part) / 3;
            s[i] = track.wrap(now.s() + ahead[i]);
            d[i] = merge.offset(s[i], ahead[i]);
            rate[i] = merge.rate(s[i], ahead[i]);
            double road = bank.curvature().at(s[i]);
            curvature[i] =
                    Lane.curvature(road, bank.curvatureRate().at(s[i]), d[i], rate[i], merge.bend(s[i], ahead[i]));
            ceiling[i] = laneCeiling.at(s[i]);
            if (i < STATIONS - 1) {
                step[i] = (ahead[i + 1] - ahead[i]) * Lane.stretch(road, d[i], rate[i]);
                if (!merge.after(ahead[i]).finished()) {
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
}
