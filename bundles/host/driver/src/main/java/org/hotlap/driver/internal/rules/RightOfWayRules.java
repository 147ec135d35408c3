package org.hotlap.driver.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.RightOfWay.Owner;
import org.hotlap.api.driving.RightOfWay.Turn;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.track.laps.Turns;
import org.hotlap.vehicle.RacingRules;
import org.jspecify.annotations.Nullable;

/** Applies the rules of racing to the tracked opponents. Where an overlap is too close to call, our car gives way. */
final class RightOfWayRules {
    /** Opponents count within this many metres, and this many seconds more at our speed. */
    private static final double RANGE = 30;

    private static final double RANGE_TIME = 1.5;

    /** What an overlap may be wrong by, in metres. */
    private static final double DOUBT = 0.75;

    /** No pass is begun this many seconds before a passing zone ends, and no defensive move before a braking point. */
    private static final double ZONE_END = 1;

    private static final double BEFORE_BRAKING = 0.3;

    /** Our car is braking from this many m/s². */
    private static final double BRAKING = 3;

    private final Track track;
    private final Line line;
    private final Body body;
    private final RacingRules rules;
    private final Turns turns;
    private final DefensiveMoves moves;
    private Map<Integer, Decision> decisions = new HashMap<>();

    private record Decision(Turn turn, Owner owner) {}

    RightOfWayRules(Setup setup, RacingRules rules) {
        this.rules = rules;
        track = setup.track();
        line = setup.line();
        body = setup.car().body();
        turns = Turns.of(track, line);
        moves = new DefensiveMoves(setup);
    }

    /** Adds the right of way to orders. Outside a passing zone it also forbids passing, unless a pass may go on. */
    Orders apply(Orders orders, CarState car, RoadPoint place, List<Opponent> opponents) {
        var before = decisions;
        decisions = before.isEmpty() && opponents.isEmpty() ? before : new HashMap<>();
        boolean inZone =
                rules.allowsPassAt(place.s()) && rules.allowsPassAt(track.wrap(place.s() + ZONE_END * car.speed()));
        boolean mayMove = mayMove(orders, car, place);
        boolean chased = false;
        boolean mayPassOne = false;
        var rights = new ArrayList<RightOfWay>();
        for (var opponent : opponents) {
            var there = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
            double lead = track.ahead(there.s(), place.s());
            boolean mayPass = inZone
                    || Math.abs(lead) < body.length()
                    || (lead < 0 && opponent.speed() < RacingRules.RACING_PACE * line.speed(there.s()) - DOUBT);
            mayPassOne |= mayPass;
            if (Math.abs(lead) < RANGE + RANGE_TIME * car.speed()) {
                chased |= lead > 0 && lead < body.length() + RacingRules.DEFENDING_RANGE * opponent.speed();
                rights.add(towards(
                        opponent.id(), place, there, before.get(opponent.id()), mayMove, mayPass && orders.mayPass()));
            }
        }
        moves.follow(place, turns.at(place.s()), chased);
        return (inZone || mayPassOne ? orders : orders.following(orders.gap())).withRightOfWay(rights);
    }

    private boolean mayMove(Orders orders, CarState car, RoadPoint place) {
        var next = turns.at(place.s());
        return orders.mayPass()
                && orders.band().equals(Orders.Band.ALL)
                && moves.finished() < rules.defensiveMoves()
                && car.ax() > -BRAKING
                && !turns.isIn(next, place.s())
                && track.wrap(next.brakingPoint() - place.s()) > BEFORE_BRAKING * car.speed();
    }

    private RightOfWay towards(
            int id, RoadPoint own, RoadPoint other, @Nullable Decision earlier, boolean mayMove, boolean mayPass) {
        double lead = track.ahead(other.s(), own.s());
        double overlap = body.length() - Math.abs(lead);
        double needed = rules.overlap() * body.length() + (lead > 0 ? -DOUBT : DOUBT);
        double front = lead > 0 ? own.s() : other.s();
        var turn = turns.at(front);
        var owner = overlap >= needed ? Owner.SHARED : lead > 0 ? Owner.OURS : Owner.THEIRS;
        boolean decided = turns.isIn(turn, front);
        if (decided) {
            if (earlier != null && earlier.turn().equals(turn)) {
                // An owner that the other has drawn level with has to share the turn after all.
                boolean level = earlier.owner() == Owner.OURS ? lead < DOUBT : lead > DOUBT;
                owner = level ? Owner.SHARED : earlier.owner();
            }
            decisions.put(id, new Decision(turn, owner));
        }
        boolean owesRoom = owner != Owner.OURS && overlap > -DOUBT;
        return new RightOfWay(
                id,
                turn,
                owner,
                decided,
                needed,
                other.d() > own.d() ? 1 : -1,
                owesRoom ? rules.room() * body.width() : 0,
                mayMove && lead > body.length(),
                mayPass);
    }
}
