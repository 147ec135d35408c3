package org.hotlap.planner.sparring.internal;

import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.SpeedLimits;

/** A lane change laid out at stations ahead of the car, with the most speed that its turns allow. */
final class SparringPath {
    static final int STATIONS = 30;

    /** The path reaches this many seconds ahead, and at least this many metres. */
    private static final double DURATION = 3.5;

    private static final double LEAST_LENGTH = 60;

    /** Within this many metres of its lane, the path has the speeds of the lane. */
    private static final double ON_LANE = 0.1;

    final LaneChange change;

    /** From the car, in metres of s. */
    final double[] ahead = new double[STATIONS];

    final double[] s = new double[STATIONS];
    final double[] d = new double[STATIONS];
    final double[] rate = new double[STATIONS];
    final double[] curvature = new double[STATIONS];

    /** The length of path to the next station. */
    final double[] step = new double[STATIONS];

    final double[] ceiling = new double[STATIONS];

    /** The furthest that the car's centre is past an edge after the first station, in metres. */
    final double pastEdge;

    SparringPath(LaneChange change, double start, double speed, Track track, LaneBank bank, SpeedLimits limits) {
        this.change = change;
        double length = Math.max(LEAST_LENGTH, DURATION * speed);
        double furthest = Double.NEGATIVE_INFINITY;
        for (int i = STATIONS - 1; i >= 0; i--) {
            // The controller steers by the near stations, so those are closer together.
            double part = i / (STATIONS - 1.0);
            ahead[i] = length * part * (1 + 2 * part) / 3;
            s[i] = track.wrap(start + ahead[i]);
            var lateral = change.at(s[i], ahead[i]);
            d[i] = lateral.d();
            rate[i] = lateral.rate();
            double road = bank.curvature().at(s[i]);
            curvature[i] = Lane.curvature(road, bank.curvatureRate().at(s[i]), d[i], rate[i], lateral.bend());
            if (i == STATIONS - 1) {
                ceiling[i] = limits.ceiling(change.lane()).at(s[i]);
            } else {
                step[i] = (ahead[i + 1] - ahead[i]) * Lane.stretch(road, d[i], rate[i]);
                var grip = limits.gripAt(s[i]);
                double banking = track.banking(s[i]);
                ceiling[i] = Math.min(
                        grip.maxSpeed(curvature[i], banking),
                        grip.speedBefore(ceiling[i + 1], step[i], curvature[i], banking, track.slope(s[i])));
                // The stations are further apart than the lane's own samples, and can miss an apex.
                if (Math.abs(d[i] - change.lane().offset().at(s[i])) < ON_LANE) {
                    ceiling[i] = Math.min(
                            grip.maxSpeed(curvature[i], banking),
                            limits.ceiling(change.lane()).at(s[i]));
                }
            }
            furthest = i == 0 ? furthest : Math.max(furthest, track.pastEdge(new RoadPoint(s[i], d[i])));
        }
        pastEdge = furthest;
    }
}
