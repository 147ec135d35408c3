package org.hotlap.planner.lanes.internal;

import java.util.Collections;
import java.util.Comparator;
import org.hotlap.api.Setup;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.SpeedLimits;
import org.jspecify.annotations.Nullable;

/** An opponent in the road frame. It is expected to run beside its lane, never to speed up, and to brake for turns. */
final class NearbyCar {
    /** A car that is slower than this, in m/s, is at rest. */
    static final double AT_REST = 1;

    /** Its progress is worked out at steps of so many seconds. Past the last one it keeps its speed. */
    private static final double STEP = 0.25;

    private static final int STEPS = 16;

    /** Its braking, and its drift across the lane, are taken to last this many seconds. */
    private static final double PERSISTENCE = 0.75;

    /** The weight of each cycle's measurement in that drift, which a tracker gives with much noise. */
    private static final double DRIFT_WEIGHT = 0.15;

    /** Within this many metres of the race line, it is following that. */
    private static final double ON_LINE = 0.7;

    /** The most metres that the uncertainty of its position adds to its outline. */
    private static final double MOST_UNCERTAINTY = 1;

    private final double[] ahead = new double[STEPS + 1];
    private final double[] speed = new double[STEPS + 1];
    private final Lane lane;
    private final double d;
    private final double fromLane;
    private final double drift;
    private final double halfWidth;

    NearbyCar(
            Opponent opponent,
            RoadPoint place,
            double metresAhead,
            Setup setup,
            LaneBank bank,
            SpeedLimits limits,
            @Nullable NearbyCar before) {
        var track = setup.track();
        var body = setup.car().body();
        double s = place.s();
        d = place.d();
        double heading = track.heading(s);
        double forward = Math.max(0, opponent.vx() * Math.cos(heading) + opponent.vy() * Math.sin(heading));
        double sideways = opponent.vy() * Math.cos(heading) - opponent.vx() * Math.sin(heading);
        var line = bank.lanes().get(0);
        // The race line runs along a lane in places, so a car keeps the one that it has until it leaves it.
        lane = before != null && Math.abs(d - before.lane.offset().at(s)) < 2 * ON_LINE
                ? before.lane
                : Math.abs(d - line.offset().at(s)) < ON_LINE
                        ? line
                        : Collections.min(
                                bank.lanes(),
                                Comparator.comparingDouble(
                                        other -> Math.abs(d - other.offset().at(s))));
        fromLane = d - lane.offset().at(s);
        double measured = sideways - forward * lane.rate().at(s);
        double earlier = before == null ? 0 : before.drift;
        drift = earlier + DRIFT_WEIGHT * (measured - earlier);
        double askew = forward < AT_REST ? Math.abs(Math.sin(opponent.yaw() - heading)) : 0;
        halfWidth = (body.width() + askew * (body.length() - body.width())) / 2
                + Math.min(
                        MOST_UNCERTAINTY,
                        2 * Math.sqrt(opponent.covariance().turned(-heading).yy()));

        ahead[0] = metresAhead;
        speed[0] = forward;
        var ceiling = limits.ceiling(line);
        double pace = Math.max(1, forward / ceiling.at(s));
        for (int k = 0; k < STEPS; k++) {
            double there = track.wrap(s + ahead[k] - metresAhead + STEP * speed[k]);
            // Only a car in front is trusted to go on braking.
            double braking = metresAhead > 0 && k * STEP < PERSISTENCE ? Math.min(0, opponent.acceleration()) : 0;
            speed[k + 1] = Maths.clamp(speed[k] + STEP * braking, 0, pace * ceiling.at(there));
            double stretch = Math.max(
                    0.2,
                    Lane.stretch(
                            bank.curvature().at(there),
                            lane.offset().at(there),
                            lane.rate().at(there)));
            ahead[k + 1] = ahead[k] + STEP * (speed[k] + speed[k + 1]) / 2 / stretch;
        }
    }

    /** In metres of s from where our car is now. */
    double aheadAt(double time) {
        return interpolate(ahead, time);
    }

    double speedAt(double time) {
        return interpolate(speed, Math.min(time, STEPS * STEP));
    }

    /** Its d where it passes a place, at about a time. */
    double offsetAt(double s, double time) {
        return speed[0] < AT_REST ? d : lane.offset().at(s) + fromLane + drift * Math.min(time, PERSISTENCE);
    }

    double halfWidth() {
        return halfWidth;
    }

    private static double interpolate(double[] values, double time) {
        int k = Math.min((int) (time / STEP), STEPS - 1);
        return values[k] + (time / STEP - k) * (values[k + 1] - values[k]);
    }
}
