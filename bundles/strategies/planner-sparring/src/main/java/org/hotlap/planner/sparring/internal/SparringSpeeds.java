package org.hotlap.planner.sparring.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.PlanFollowing;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.driving.lanes.SpeedLimits;

/** Gives a path its speeds: at the partner's pace, with its early braking, within the orders and behind the car ahead. */
final class SparringSpeeds {
    private static final int N = SparringPath.STATIONS;

    /** From tail to nose in metres: the least behind a moving car, and behind one that it will have to be steered round. */
    private static final double LEAST_GAP = 4;

    private static final double GAP_AT_REST = 24;

    /** An error in the gap is worked off at this rate in 1/s, with at most this braking in m/s². */
    private static final double FOLLOWING_GAIN = 0.6;

    private static final double FOLLOWING_BRAKING = 4;

    /** A car is in the way within this many metres of the partner's side. */
    private static final double SIDE_GAP = 1;

    /** Slowing on orders takes this part of the braking, and stopping at a place this many m/s². */
    private static final double ORDERED_BRAKING = 0.5;

    private static final double STOP_BRAKING = 3;

    /** A plan's speed is up to this many m/s from the expected one, so that the controller works its error off. */
    private static final double SPEED_LEAD = 0.4;

    /**
     * Speed above the target is lost with this time constant, in seconds. Losing a little within one station would read
     * as hard braking, which the controller steers for.
     */
    private static final double EXCESS_TIME = 0.4;

    /** In metres. */
    private static final double EARLY_STEP = 8;

    private final Track track;
    private final Line line;
    private final Body body;
    private final double pace;
    private final double earlyBraking;
    private Set<Integer> followed = new HashSet<>();

    SparringSpeeds(Setup setup, double pace, double earlyBraking) {
        track = setup.track();
        line = setup.line();
        body = setup.car().body();
        this.pace = pace;
        this.earlyBraking = earlyBraking;
    }

    Plan plan(SparringPath path, Situation now, SpeedLimits limits) {
        var leaders = leaders(now, path.s[0]);
        var laneCeiling = limits.ceiling(path.change.lane());
        double ordered = now.orders().speedLimit();
        double toStop = PlanFollowing.toStop(now.orders(), path.s[0], track);
        double time = now.car().time();
        double speed = now.car().speed();
        double target = Math.min(
                Math.max(ordered, speed - SPEED_LEAD / 2),
                Math.min(paced(path, 0, laneCeiling), GripTable.reach(0, toStop, STOP_BRAKING)));
        target = Math.min(target, following(leaders, path, 0, time, now.orders()));
        var points = new ArrayList<Waypoint>(N);
        for (int i = 0; i < N - 1; i++) {
            double s = path.s[i];
            double step = path.step[i];
            double banking = track.banking(s);
            double slope = track.slope(s);
            var grip = limits.gripAt(s);
            double fastest = GripTable.reach(speed, step, grip.acceleration(speed, path.curvature[i], banking, slope));
            double obeying = Math.max(
                    ordered,
                    GripTable.reach(
                            speed, step, -ORDERED_BRAKING * grip.braking(speed, path.curvature[i], banking, slope)));
            double nextTarget = Math.min(
                    Math.min(obeying, GripTable.reach(0, toStop - path.ahead[i + 1], STOP_BRAKING)),
                    Math.min(
                            paced(path, i + 1, laneCeiling),
                            following(
                                    leaders,
                                    path,
                                    i + 1,
                                    time + GripTable.duration(step, speed, fastest),
                                    now.orders())));
            double hardest = limits.recoveryGripAt(s).braking(speed, path.curvature[i], banking, slope);
            double excess =
                    Math.max(0, speed - target) * Math.max(0, 1 - GripTable.duration(step, speed, speed) / EXCESS_TIME);
            double next = Math.min(fastest, Math.max(nextTarget + excess, GripTable.reach(speed, step, -hardest)));

            points.add(path.waypoint(
                    i,
                    time,
                    Maths.clamp(target, speed - 2 * SPEED_LEAD, speed + SPEED_LEAD),
                    (next * next - speed * speed) / (2 * step)));
            time += GripTable.duration(step, speed, next);
            speed = next;
            target = nextTarget;
        }
        return new Plan(points);
    }

    private double paced(SparringPath path, int i, SpeedCeiling lane) {
        double most = path.ceiling[i];
        // It is down to a turn's speed that much sooner, and holds that speed.
        for (double early = earlyBraking; early > 0; early -= EARLY_STEP) {
            most = Math.min(most, lane.at(path.s[i] + early));
        }
        return pace == 1 ? most : pace * Math.min(most, line.speed(path.s[i]));
    }

    /** The cars in front, each with the shift in metres that turns its s into a distance ahead of the partner. */
    private List<Leader> leaders(Situation now, double s) {
        var leaders = new ArrayList<Leader>();
        var before = followed;
        followed = new HashSet<>();
        for (var opponent : now.opponents()) {
            var future = now.prediction(opponent, track).likeliest();
            double there = future.at(now.car().time()).s();
            // It drops back behind a car that it has overrun, but races one that is passing it.
            if (track.ahead(s, there) > (before.contains(opponent.id()) ? -body.length() / 2 : body.length())) {
                followed.add(opponent.id());
                leaders.add(new Leader(future, track.ahead(s, there) - there, opponent.speed() < 1));
            }
        }
        return leaders;
    }

    private record Leader(PredictedPath future, double shift, boolean atRest) {}

    /** It follows every moving car, and stops for one at rest that is in its way. */
    private double following(List<Leader> leaders, SparringPath path, int i, double time, Orders orders) {
        double most = Double.POSITIVE_INFINITY;
        for (var leader : leaders) {
            var there = leader.future().at(time);
            double ahead = there.s() + leader.shift();
            if (leader.atRest()
                    && Math.abs(there.d()
                                    - path.change
                                            .at(track.wrap(there.s()), ahead)
                                            .offset())
                            > body.width() + SIDE_GAP) {
                continue;
            }
            double room =
                    ahead - path.ahead[i] - body.length() - (leader.atRest() ? GAP_AT_REST : LEAST_GAP + orders.gap());
            double closing = Math.min(FOLLOWING_GAIN * room, Math.sqrt(2 * FOLLOWING_BRAKING * Math.max(0, room)));
            most = Math.min(most, Math.max(0, there.speed() + closing));
        }
        return most;
    }
}
