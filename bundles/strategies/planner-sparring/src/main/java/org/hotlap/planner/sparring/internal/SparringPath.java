package org.hotlap.planner.sparring.internal;

import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.lanes.StationPath;

/** A lane change laid out at stations ahead of the car, with the most speed that its turns allow. */
final class SparringPath extends StationPath {
    /** The path reaches this many seconds ahead. */
    private static final double DURATION = 3.5;

    /** Within this many metres of its lane, the path has the speeds of the lane. */
    private static final double ON_LANE = 0.1;

    final LaneChange change;

    final double[] ceiling = new double[STATIONS];

    /** The furthest that the car's centre is past an edge after the first station, in metres. */
    final double pastEdge;

    SparringPath(LaneChange change, double start, double speed, Track track, LaneBank bank, SpeedLimits limits) {
        super(change::at, start, DURATION * speed, track, bank);
        this.change = change;
        double furthest = Double.NEGATIVE_INFINITY;
        for (int i = STATIONS - 1; i >= 0; i--) {

            if (i == STATIONS - 1) {
                ceiling[i] = limits.ceiling(change.lane()).at(s[i]);
            } else {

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
