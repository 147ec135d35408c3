package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.Lane;

/** Turns candidates into paths in the world. */
final class CandidatePlans {
    /**
     * A plan's speed is up to this many m/s above or below what the car is expected to reach, if that is allowed or
     * needed. The controller then gives all that it has when the expectation was too timid.
     */
    private static final double SPEED_LEAD = 0.25;

    private static final double SPEED_LAG = 0.8;

    private CandidatePlans() {}

    static Plan of(Candidate c, Horizon horizon, Track track, double now) {
        var path = new Waypoint[Horizon.STATIONS];
        for (int i = 0; i < path.length; i++) {
            var point = track.toWorld(horizon.s[i], c.d[i]);
            double heading = track.heading(horizon.s[i]) + Lane.angle(horizon.curvature[i], c.d[i], c.rate[i]);
            int from = Math.min(i, path.length - 2);
            // From the speeds that the car can reach, since the lead and the lag would be fed forward too.
            double acceleration =
                    (c.speed[from + 1] * c.speed[from + 1] - c.speed[from] * c.speed[from]) / (2 * c.step[from]);
            path[i] = new Waypoint(
                    now + c.time[i], point.x(), point.y(), heading, c.curvature[i], speed(c, i), acceleration);
        }
        return new Plan(List.of(path));
    }

    /** The points of a path given by its d at each station. */
    static List<Vector> points(double[] d, Horizon horizon, Track track) {
        return IntStream.range(0, Horizon.STATIONS)
                .mapToObj(i -> track.toWorld(horizon.s[i], d[i]))
                .toList();
    }

    private static double speed(Candidate c, int i) {
        return Maths.clamp(c.allowed[i], c.speed[i] - SPEED_LAG, c.speed[i] + SPEED_LEAD);
    }
}
