package org.hotlap.planner.lanes.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.PlanFollowing;
import org.hotlap.driving.lanes.SpeedLimits;

/** Sorts the opponents into those that our car gives way to and the rest, and says which may be passed. */
final class TrafficView {
    /** A slow turn is looked for this many seconds ahead, at so many places. */
    private static final double FORESIGHT = 5;

    private static final int SAMPLES = 16;

    /** Before such a turn, only a car with less than this part of its speed is passed. */
    private static final double DAWDLING = 0.5;

    private final Setup setup;
    private final LaneCache lanes;
    private final SpeedLimits limits;
    private final double slowTurn;
    private Map<Integer, NearbyCar> known = Map.of();
    private Set<Integer> leading = Set.of();

    TrafficView(Setup setup, Settings settings, LaneCache lanes) {
        this.setup = setup;
        this.lanes = lanes;
        limits = new SpeedLimits(lanes);
        slowTurn = settings.get(LanesStrategy.SLOW_TURN);
    }

    Surroundings look(Situation now, RoadPoint own) {
        var track = setup.track();
        var body = setup.car().body();
        limits.follow(now);
        var leaders = new ArrayList<NearbyCar>();
        var others = new ArrayList<NearbyCar>();
        var before = leading;
        leading = new HashSet<>();
        var earlier = known;
        known = new HashMap<>();
        for (var opponent : now.opponents()) {
            var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
            double ahead = track.ahead(own.s(), place.s());
            var car = new NearbyCar(opponent, place, ahead, setup, lanes.bank(), limits, earlier.get(opponent.id()));
            known.put(opponent.id(), car);
            // Side by side, the order changes only by half a length, so that noise cannot flip it.
            if (ahead > (before.contains(opponent.id()) ? -1 : 1) * body.length() / 2) {
                leading.add(opponent.id());
                leaders.add(car);
            } else if (ahead > -body.length() || Math.abs(car.offsetAt(own.s(), 0) - own.d()) > body.width()) {
                // A car that follows in our own lane keeps its own distance.
                others.add(car);
            }
        }
        double toStop = PlanFollowing.toStop(now.orders(), own.s(), track);
        return new Surroundings(
                own.s(), now.car().speed(), limits, now.orders(), leaders, others, passBelow(now, own.s()), toStop);
    }

    private double passBelow(Situation now, double s) {
        if (!now.orders().mayPass()) {
            return NearbyCar.AT_REST;
        }
        var ceiling = limits.ceiling(lanes.bank().lanes().get(0));
        double slowest = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> ceiling.at(setup.track().wrap(s + now.car().speed() * FORESIGHT * i / SAMPLES)))
                .min()
                .orElseThrow();
        return slowest < slowTurn ? DAWDLING * slowest : Double.POSITIVE_INFINITY;
    }
}
