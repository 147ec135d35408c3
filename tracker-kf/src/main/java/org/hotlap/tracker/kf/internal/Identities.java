package org.hotlap.tracker.kf.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/**
 * Gives targets the numbers by which planners know them. A late detection can rewrite a target's birth, so the numbers
 * live outside the filter, and a target that appears where another has just vanished takes over its number.
 */
final class Identities {
    /** How far from a vanished car its heir may appear, in metres. */
    private static final double REACH = 2.5;

    private final CoordinatedTurn motion;
    private Map<Long, Opponent> known = Map.of();
    private double knownAt;
    private int nextId = 1;

    Identities(CoordinatedTurn motion) {
        this.motion = motion;
    }

    List<Opponent> name(List<Target> targets, CarState car) {
        var vanished = new LinkedHashMap<>(known);
        targets.forEach(target -> vanished.remove(target.history().origin()));
        var named = new LinkedHashMap<Long, Opponent>();
        for (var target : targets) {
            var before = known.get(target.history().origin());
            int id = before != null ? before.id() : inherit(target, vanished.values());
            named.put(target.history().origin(), opponent(id, target, car));
        }
        known = named;
        knownAt = car.time();
        return List.copyOf(named.values());
    }

    private int inherit(Target target, Collection<Opponent> vanished) {
        double dt = target.time() - knownAt;
        for (var each = vanished.iterator(); each.hasNext(); ) {
            var gone = each.next();
            double dx = gone.x() + gone.vx() * dt - target.belief().x();
            double dy = gone.y() + gone.vy() * dt - target.belief().y();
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
                .plus(Measurement.swing(dx, dy, own.yawError()));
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
