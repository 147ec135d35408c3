package org.hotlap.safety.supervision;

import java.util.List;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.car.Maths;
import org.hotlap.safety.Extrapolation;

/** Finds the contacts that a way of driving could lead to, and that would be our car's responsibility. */
final class CollisionCheck {
    /** The room to keep beside another car and behind it, in metres, beyond the uncertainty of its position. */
    private static final double SIDE_MARGIN = 0.15;

    private static final double END_MARGIN = 0.4;
    /** The car stops this many metres short of one at rest, so that it can still steer round it. */
    private static final double STEERING_ROOM = 6;
    /** Below this speed in m/s, another car's outline counts as it stands. */
    private static final double CRAWLING = 4;

    /** A stop may be longer than foreseen by this part. */
    private static final double BRAKING_ERROR = 0.08;
    /** A plan is at rest below this speed, in m/s. */
    private static final double STANDING = 0.5;
    /** The severity of only losing that room. */
    private static final double NUISANCE = 0.2;
    /** Cars that have been side by side for this many seconds have each had time to leave the other room. */
    private static final double SIDE_BY_SIDE = 0.8;
    /** A car whose steering is later than its file says needs this many times that delay more. */
    private static final double DELAYS = 2;

    /** A car that comes up this much faster, in m/s, is watched for a second longer. */
    private static final double MUCH_FASTER = 15;
    /** It has to brake for the turns too, to at most this factor on the careful car's speed. */
    private static final double QUICK_PACE = 1.15;
    /**
     * A car with less than this part of our speed, or one that brakes hard in our lane, may be making for either side, at so many
     * m/s² and by up to so many metres.
     */
    private static final double SLOW_PART = 0.75;

    private static final double WANDER = 1.5;
    private static final double MOST_WANDER = 1.5;

    /** Steering takes from the braking. So to move in behind a car, ours needs this many m/s more of room, up to so many metres. */
    private static final double MERGE_DOUBT = 1.5;

    private static final double MOST_MERGE_ROOM = 2;

    /** A plan that starts within this many metres of the car is joined gently. */
    private static final double JOINABLE = 1;

    /** An overlap of this many metres across counts in full. */
    private static final double DEEP = 0.8;
    /** Beside a car at rest the path is checked at this spacing, in metres. */
    private static final double FINE_STEP = 0.75;

    private final TrafficRule traffic;
    private final Body body;
    private final Line line;

    CollisionCheck(TrafficRule traffic, Body body, Line line) {
        this.line = line;
        this.traffic = traffic;
        this.body = body;
    }

    /** For a path, the acceleration that is chosen on it, and the stop that follows. */
    Danger check(List<PathPoint> path, double acceleration, StopRollout stop) {
        var worst = Danger.NONE;
        for (var car : traffic.cars()) {
            if (car.isAtRest()) {
                worst = worst.orWorse(obstacle(car, path, stop, STEERING_ROOM));
                continue;
            }
            if (car.speed < CRAWLING && car.s - stop.s[0] > -car.touchAlong) {
                // At a crawl both can be at any angle, and it can stop where it is.
                worst = worst.orWorse(obstacle(car, path, stop, 0));
            }
            if (car.s - stop.s[0] > car.touchAlong) {
                worst = worst.orWorse(leader(car, stop, false));
            } else {
                worst = worst.orWorse(neighbour(car, path, acceleration));
            }
        }
        return worst;
    }

    /** Whether a stop would hit a moving car ahead even if that only went on as it is seen to. */
    boolean hitsLeaderAsSeen(StopRollout stop) {
        return traffic.cars().stream()
                .anyMatch(car -> !car.isAtRest()
                        && car.s - stop.s[0] > car.touchAlong
                        && leader(car, stop, true).exists());
    }

    /** Whether ours is behind a car already, or so nearly that it could not keep beside it. */
    boolean isInLaneOf(int id) {
        var own = traffic.input().place();
        return traffic.cars().stream().anyMatch(car -> car.opponent.id() == id && overlap(car, own.s(), own.d()) > 0);
    }

    /** A controller swerves onto a plan that starts so many metres beside the car, in a way that cannot be foreseen. That needs free road. */
    Danger ofJoining(double offset) {
        if (Math.abs(offset) <= JOINABLE) {
            return Danger.NONE;
        }
        double s = traffic.input().place().s();
        for (var car : traffic.cars()) {
            if (!car.isAtRest() && Math.abs(car.s - s) < 2 * car.touchAlong) {
                return new Danger(Danger.Kind.START_OFFSET, 1 + car.speed, car.opponent.id());
            }
        }
        return Danger.NONE;
    }

    /** At a crawl, a controller can be at full lock while its plan runs straight. So the car must also be able to stop as it turns now. */
    Danger ofPresentArc() {
        var own = traffic.input().car();
        double time = traffic.latency() + StopRollout.STEP + own.speed() / (2 * TrafficRule.USUAL_BRAKING);
        var now = own.pose();
        var then = Extrapolation.advance(own, own.time() + time).pose();
        for (var car : traffic.cars()) {
            if (car.isAtRest() && Math.abs(car.s - traffic.input().place().s()) < 2 * car.touchAlong) {
                double left = separation(car.opponent, then.x(), then.y(), then.yaw());
                if (left < SIDE_MARGIN && left < separation(car.opponent, now.x(), now.y(), now.yaw())) {
                    return new Danger(Danger.Kind.OBSTACLE, 2 * (1 + own.speed()), car.opponent.id());
                }
            }
        }
        return Danger.NONE;
    }

    /** Whether a whole path keeps clear of every car that is ahead or at rest, by so many metres more than usual. */
    boolean isFree(List<PathPoint> path, double more) {
        return traffic.cars().stream()
                .filter(car -> car.isAtRest() || (car.s > path.get(0).s() && car.speed < MUCH_FASTER))
                .allMatch(car -> Double.isInfinite(
                        touchAt(car, path, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, more)));
    }

    /** The car ahead brakes as hard as the rule lets it, or only as it is seen to. */
    private Danger leader(OtherCar car, StopRollout stop, boolean asSeen) {
        double reach = car.touchAlong + END_MARGIN + car.deviationAlong;
        double s = car.s;
        double speed = car.speed;
        double floor = asSeen ? traffic.brakingEndsAt(car) : 0;
        double level = 0;
        boolean merges = overlap(car, stop.s[0], stop.d[0]) <= 0;
        boolean wanders = car.speed < SLOW_PART * stop.speed[0]
                || (!merges && car.opponent.acceleration() < -TrafficRule.HARD_BRAKING);
        double worst = 0;
        for (int k = 1; k <= stop.last && s - reach < stop.s[stop.last] && level <= SIDE_BY_SIDE; k++) {
            double next = asSeen
                    ? Math.max(floor, speed + StopRollout.STEP * Math.min(0, car.opponent.acceleration()))
                    : traffic.leastSpeed(car, s, speed, StopRollout.STEP);
            double leadBefore = stop.s[k - 1] - s;
            double stretch = traffic.stretch(car, s);
            s += StopRollout.STEP * (speed + next) / 2 / stretch;
            double time = k * StopRollout.STEP;
            reach = (body.length()
                            + END_MARGIN
                            + car.deviationAlong
                            + (merges ? Math.min(MOST_MERGE_ROOM, MERGE_DOUBT * time) : 0))
                    / stretch;
            speed = next;
            double lead = stop.s[k] - s;
            // Behind the car, only gaining on it is a danger. Moving into its lane is one while the ends overlap, too.
            boolean endsOverlap = merges && lead > -(body.length() + END_MARGIN) / stretch;
            if (lead > -reach && leadBefore < reach && (lead > leadBefore || endsOverlap)) {
                level += StopRollout.STEP;
                double wander = wanders ? Math.min(MOST_WANDER, WANDER * time * time / 2) : 0;
                double overlap = overlap(car, stop.s[k], stop.d[k]) + wander;
                worst = Math.max(worst, severity(overlap, stop.speed[k] - speed));
            }
        }
        return worst > 0 ? new Danger(Danger.Kind.LEADER, worst, car.opponent.id()) : Danger.NONE;
    }

    /** A car alongside or behind goes on as it does. One behind can brake, and keeps its own distance if it is in our lane, or if we only follow the race line, which it foresees. */
    private Danger neighbour(OtherCar car, List<PathPoint> path, double acceleration) {
        var input = traffic.input();
        double speed = input.car().speed();
        double ownS = input.place().s();

        boolean behind = ownS - car.s > car.touchAlong;
        double before = overlap(car, ownS, input.place().d());
        if (behind && (before > 0 || keepsToRaceLine(path))) {
            return Danger.NONE;
        }
        double sideBySide = SIDE_BY_SIDE
                + DELAYS * Math.max(0, input.estimate().steeringDelay().value());
        double horizon = sideBySide + (behind ? Maths.clamp((car.speed - speed) / MUCH_FASTER, 0, 1) : 0);
        // A car whose nose is behind ours is the one to drop back, so it brakes when we do. Braking is then no way out.
        double its = car.s < ownS
                ? Math.min(car.opponent.acceleration(), Math.min(0, acceleration))
                : car.opponent.acceleration();
        double worst = 0;
        for (int i = 1; i < path.size(); i++) {
            var p = path.get(i);
            double there = Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * p.distance()));
            double time = 2 * p.distance() / (speed + there);
            if (there == 0 || time > horizon) {
                break;
            }
            // Until the brakes act, the car goes on as it does now.
            double late = Math.min(time, traffic.latency());
            double lag = Math.max(0, input.car().ax() - acceleration) * late * (time - late / 2);
            double lead = p.s() + lag - car.s - time * (car.speed + time * its / 2) / car.stretch;
            double closing = Math.max(
                    0, Math.min(car.speed + time * its, QUICK_PACE * traffic.trustingTurnSpeed(p.s())) - there);
            double braking = behind ? closing * closing / (2 * TrafficRule.HARD_BRAKING) : 0;
            // A car that holds its lane, or moves away, cuts in ahead of nobody.
            boolean holdsLane = behind
                    && Math.signum(car.d - input.place().d())
                                    * (p.d() - input.place().d())
                            < SIDE_MARGIN;
            if (!holdsLane
                    && lead > -car.touchAlong - END_MARGIN - car.deviationAlong
                    && lead < car.touchAlong + braking) {
                var previous = path.get(i - 1);
                double overhang = car.overhang(p.s(), (p.d() - previous.d()) / (p.distance() - previous.distance()));
                // A car that is only foreseen to follow the race line into ours has to leave room instead.
                double foreseen = overlap(car, p.s(), p.d());
                double asSeen = room(car) - car.distanceFromArc(p.x(), p.y());
                double depth =
                        (time > sideBySide ? foreseen : Math.min(foreseen, asSeen)) + overhang - Math.max(0, before);
                // What is further off in time is less certain.
                worst = Math.max(worst, severity(depth, 2 + closing) / (0.5 + time));
            }
        }
        return worst > 0
                ? new Danger(behind ? Danger.Kind.CUT_IN : Danger.Kind.ALONGSIDE, worst, car.opponent.id())
                : Danger.NONE;
    }

    private boolean keepsToRaceLine(List<PathPoint> path) {
        double reach = 2 * SIDE_BY_SIDE * traffic.input().car().speed();
        return path.stream()
                .takeWhile(p -> p.distance() <= reach)
                .allMatch(p -> Math.abs(p.d() - line.offset(p.s())) < OtherCar.ON_LINE);
    }

    private Danger obstacle(OtherCar car, List<PathPoint> path, StopRollout stop, double room) {
        double end = stop.distance[stop.last];
        double at = touchAt(car, path, end, end * (1 + BRAKING_ERROR) + room, 0);
        return Double.isFinite(at)
                ? new Danger(Danger.Kind.OBSTACLE, impact(stop, at), car.opponent.id())
                : Danger.NONE;
    }

    /**
     * How far along a path our outline comes within the margin of a car as it stands; infinite if nowhere. Ours may be at any angle there.
     *
     * @param end the path counts up to here, and up to {@code furthest} unless its own speeds stop the car
     */
    private double touchAt(OtherCar car, List<PathPoint> path, double end, double furthest, double more) {
        double near = 2 * car.touchAlong;
        var pose = traffic.input().car().pose();
        double margin = SIDE_MARGIN + car.deviationAcross + more;
        if (Math.abs(car.s - path.get(0).s()) < near) {
            // A car that is inside the margin already may drive out of it. What it is allowed for noise must not add up
            // to a touch.
            double present = separation(car.opponent, pose.x(), pose.y(), pose.yaw());
            margin = Math.min(margin, Math.max(present - car.deviationAcross, Math.min(present, SIDE_MARGIN)));
        }
        for (int i = 1; i < path.size() && path.get(i - 1).distance() < furthest; i++) {
            var from = path.get(i - 1);
            var to = path.get(i);
            if (from.distance() > end && from.speed() < STANDING) {
                // The plan itself stops short.
                break;
            }
            if (to.s() < car.s - near || from.s() > car.s + near) {
                continue;
            }
            for (double at = from.distance(); at < Math.min(to.distance(), furthest); at += FINE_STEP) {
                double part = (at - from.distance()) / (to.distance() - from.distance());
                // At the speeds at which this matters, the body points outside of its path by b κ.
                double yaw = from.heading()
                        + part * Angles.between(from.heading(), to.heading())
                        - body.toRearAxle() * from.curvature();
                if (at > 0
                        && separation(
                                        car.opponent,
                                        from.x() + part * (to.x() - from.x()),
                                        from.y() + part * (to.y() - from.y()),
                                        yaw)
                                < margin) {
                    return at;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** A car at rest is there for certain, so it counts for more than what a moving one only might do. */
    private static double impact(StopRollout stop, double distance) {
        for (int k = 1; k <= stop.last; k++) {
            if (stop.distance[k] >= distance) {
                return 2 * (1 + stop.speed[k - 1]);
            }
        }
        return NUISANCE;
    }

    /** The widest gap between two outlines along any of their four axes, in metres; negative if they overlap. */
    private double separation(Opponent other, double x, double y, double yaw) {
        double dx = other.x() - x;
        double dy = other.y() - y;
        double cos = Math.abs(Math.cos(other.yaw() - yaw));
        double sin = Math.sqrt(1 - cos * cos);
        double along = (body.length() * (1 + cos) + body.width() * sin) / 2;
        double across = (body.width() * (1 + cos) + body.length() * sin) / 2;
        return Math.max(gap(dx, dy, yaw, along, across), gap(dx, dy, other.yaw(), along, across));
    }

    private static double gap(double dx, double dy, double yaw, double along, double across) {
        double cos = Math.cos(yaw);
        double sin = Math.sin(yaw);
        return Math.max(Math.abs(dx * cos + dy * sin) - along, Math.abs(dy * cos - dx * sin) - across);
    }

    /** How far a place is inside another car's path and its margin, in metres. */
    private static double overlap(OtherCar car, double s, double d) {
        return room(car) - Math.abs(d - car.offsetAt(s));
    }

    /** What ours keeps beside it, from centre to centre. */
    private static double room(OtherCar car) {
        return car.touchAcross + SIDE_MARGIN + car.deviationAcross;
    }

    private static double severity(double overlap, double closing) {
        return Maths.clamp(overlap / DEEP, 0, 1) * (1 + Math.max(0, closing));
    }
}
