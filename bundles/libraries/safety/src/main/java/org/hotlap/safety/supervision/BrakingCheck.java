package org.hotlap.safety.supervision;

import java.util.List;

/** The leader's side of the rule: with a car close behind, no hard braking without a cause that the follower can see. */
final class BrakingCheck {
    /** A plan's braking is taken over this many seconds. */
    private static final double SPAN = 0.5;
    /** A plan may brake to below the careful car's speed in a turn by this many m/s, or this part of the speed that it sheds. */
    private static final double BELOW_TURN = 8;

    private static final double BELOW_PART = 0.5;
    /** It is also braking for a turn if its slowest point takes this part of the grip. */
    private static final double TURN_USE = 0.45;
    /** A car within this many seconds ahead may be the cause. */
    private static final double FORESIGHT = 3;
    /** It is, if it is slower by this many m/s, or brakes by this many m/s². */
    private static final double SLOWER = 2;

    private static final double BRAKES = 3;

    private final TrafficRule traffic;
    private final GripLimits limits;

    BrakingCheck(TrafficRule traffic, GripLimits limits) {
        this.traffic = traffic;
        this.limits = limits;
    }

    Danger check(List<PathPoint> path) {
        var input = traffic.input();
        double speed = input.car().speed();
        var slowest = path.get(0);
        double soon = speed;
        for (var p : path) {
            slowest = p.speed() < slowest.speed() ? p : slowest;
            soon = p.distance() <= SPAN * speed ? Math.min(soon, p.speed()) : soon;
        }
        if (speed - soon < TrafficRule.HARD_BRAKING * SPAN
                || input.flagged()
                || isForTurn(slowest, input)
                || isForTraffic(input)) {
            return Danger.NONE;
        }
        var follower = traffic.closeFollower();
        return follower == null ? Danger.NONE : new Danger(Danger.Kind.SUDDEN_BRAKING, 1, follower.opponent.id());
    }

    private boolean isForTurn(PathPoint slowest, SupervisorInput input) {
        double grip = input.grip().cautiousAt(slowest.s());
        double speed = input.car().speed();
        double turn = traffic.slowestTurn(input.place().s(), speed);
        return slowest.speed() > turn - Math.max(BELOW_TURN, BELOW_PART * (speed - turn))
                || limits.use(slowest.speed(), slowest.curvature(), 0, grip) > TURN_USE;
    }

    private boolean isForTraffic(SupervisorInput input) {
        double speed = input.car().speed();
        for (var car : traffic.cars()) {
            double ahead = car.s - input.place().s();
            boolean slowing = car.speed < speed - SLOWER || car.opponent.acceleration() < -BRAKES;
            if (ahead > -car.touchAlong && ahead < car.touchAlong + (slowing ? FORESIGHT * speed : 0)) {
                return true;
            }
        }
        return false;
    }
}
