package org.hotlap.tracker.kf.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/**
 * Gives targets the ids by which planners know them. A late detection can change the fix that a target starts from,
 * so the ids are kept outside the filter. A target that appears where another has just vanished takes over its id.
 */
final class TrackIds {
    /** How far from a vanished car a target may appear and take over its number, in metres. */
    private static final double REACH = 2.5;

    /** How long a vanished car's number is kept for it, in seconds. */
    private static final double MEMORY = 1.5;

    private record Vanished(Opponent opponent, double time) {}

    private final CoordinatedTurn motion;
    private final List<Vanished> vanished = new ArrayList<>();
    private Map<Long, Opponent> known = Map.of();
    private double knownAt;
    private int nextId = 1;

    TrackIds(CoordinatedTurn motion) {
        this.motion = motion;
    }

    List<Opponent> opponents(List<Target> targets, CarState car) {
        var gone = new LinkedHashMap<>(known);
        targets.forEach(target -> gone.remove(target.history().origin()));
        gone.values().forEach(opponent -> vanished.add(new Vanished(opponent, knownAt)));
        vanished.removeIf(lost -> car.time() - lost.time() > MEMORY);
        var opponents = new LinkedHashMap<Long, Opponent>();
        for (var target : targets) {
            var before = known.get(target.history().origin());
            opponents.put(
                    target.history().origin(),
                    opponent(before != null ? before.id() : reuseOrNewId(target), target, car));
        }
        known = opponents;
        knownAt = car.time();
        return List.copyOf(opponents.values());
    }

    private int reuseOrNewId(Target target) {
        for (var each = vanished.iterator(); each.hasNext(); ) {
            var lost = each.next();
            var gone = lost.opponent();
            double dt = target.time() - lost.time();
            double dx = gone.x()
                    + (gone.vx() + target.belief().vx()) / 2 * dt
                    - target.belief().x();
            double dy = gone.y()
                    + (gone.vy() + target.belief().vy()) / 2 * dt
                    - target.belief().y();
            if (Math.hypot(dx, dy) < REACH) {
                each.remove();
                return gone.id();
            }
        }
        return nextId++;
    }

    /** The errors of our own position and yaw last from scan to scan, so no filter averages them away. */
    private Opponent opponent(int id, Target target, CarState own) {
        var car = target.belief();
        double dx = car.x() - own.pose().x();
        double dy = car.y() - own.pose().y();
        var covariance = car.spread(GaussianState.POSITION)
                .plus(target.lasting())
                .plus(Covariance.round(own.positionError()).times(0.5))
                .plus(Measurement.yawErrorCovariance(dx, dy, own.yawError()));
        if (target.atRest()) {
            double yaw = target.axis().yawAtRest(motion.heading(target.place()));
            return new Opponent(id, car.x(), car.y(), yaw, 0, 0, 0, 0, covariance);
        }
        double speed = car.speed();
        double along = (car.vx() * car.surplusX() + car.vy() * car.surplusY()) / speed;
        double across = (car.vx() * car.surplusY() - car.vy() * car.surplusX()) / speed;
        double yawRate = motion.turnRate(car, target.place()) + across / Math.max(speed, CoordinatedTurn.CRAWL);
        double yaw = target.axis().yawMoving(Math.atan2(car.vy(), car.vx()), target.time());
        return new Opponent(id, car.x(), car.y(), yaw, car.vx(), car.vy(), yawRate, along, covariance);
    }
}
