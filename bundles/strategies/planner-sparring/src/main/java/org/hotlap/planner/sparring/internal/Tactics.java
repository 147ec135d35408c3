package org.hotlap.planner.sparring.internal;

import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.driving.lanes.Lane;
import org.jspecify.annotations.Nullable;

/** Chooses the lane that the sparring partner wants to be in. */
final class Tactics {
    /** It defends against a car that is less than this many seconds behind. */
    private static final double THREAT = 0.8;

    /** A legal move begins at least this many seconds before the braking point, and no more than this. */
    private static final double LATEST_MOVE = 2.5;

    private static final double EARLIEST_MOVE = 6;

    /** It weaves to the other side after this many seconds. */
    private static final double SWING = 2;

    /** It goes on leaving room until a car is this many metres clear. */
    private static final double CLEAR = 3;

    private final Track track;
    private final Body body;
    private final SparringLanes lanes;
    private final Blocking blocking;
    private RightOfWay.@Nullable Turn covered;

    Tactics(Setup setup, SparringLanes lanes, Blocking blocking) {
        track = setup.track();
        body = setup.car().body();
        this.lanes = lanes;
        this.blocking = blocking;
    }

    Lane choose(Situation now, RoadPoint own, Lane current) {
        if (!now.orders().band().equals(Orders.Band.ALL)) {
            return lanes.within(now.orders().band(), own.s());
        }
        if (covered != null && track.ahead(own.s(), covered.apex()) < 0) {
            covered = null;
        }
        RightOfWay attacker = null;
        RoadPoint attackerPlace = own;
        double least = body.length() + THREAT * now.car().speed();
        for (var opponent : now.opponents()) {
            var right = now.orders().towards(opponent.id());
            if (right.isEmpty()) {
                continue;
            }
            var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
            double behind = track.ahead(place.s(), own.s());
            if (Math.abs(behind) < body.length() + CLEAR
                    && Math.abs(place.d() - own.d()) > body.width()
                    && blocking.leavesRoom()) {
                return beside(right.get().side(), own, current);
            }
            if (behind > 0 && behind < least) {
                least = behind;
                attacker = right.get();
                attackerPlace = place;
            }
        }
        if (covered != null) {
            return lanes.outermost(covered.inside());
        }
        return attacker == null ? lanes.own() : defend(now.car(), own, attacker, attackerPlace, current);
    }

    /** It keeps a lane that already leaves more room than it has to. */
    private Lane beside(int side, RoadPoint own, Lane current) {
        var room = lanes.leavingRoom(side);
        return current.equals(lanes.outermost(-side))
                        || side * own.d() < side * room.offset().at(own.s()) - body.width()
                ? lanes.outermost(-side)
                : room;
    }

    private Lane defend(CarState car, RoadPoint own, RightOfWay right, RoadPoint attacker, Lane current) {
        var turn = right.turn();
        boolean turning = right.decided() && track.ahead(own.s(), turn.entry()) < 0;
        boolean pulledOut = Math.abs(attacker.d() - own.d()) > body.width() / 2;
        var inFront = pulledOut ? lanes.nearest(attacker.s(), attacker.d()) : current;
        var swing = lanes.outermost((int) (car.time() / SWING) % 2 == 0 ? 1 : -1);
        return switch (blocking) {
            case NONE, NO_ROOM -> lanes.own();
            case LEGAL -> {
                double time = track.wrap(turn.brakingPoint() - own.s()) / Math.max(1, car.speed());
                covered = right.mayDefend() && time > LATEST_MOVE && time < EARLIEST_MOVE ? turn : null;
                yield covered == null ? lanes.own() : lanes.outermost(turn.inside());
            }
            case WEAVING -> right.decided() ? lanes.own() : swing;
            case UNDER_BRAKING -> right.decided() && !turning ? inFront : lanes.own();
            case ILLEGAL -> turning ? lanes.own() : pulledOut || right.decided() ? inFront : swing;
        };
    }
}
