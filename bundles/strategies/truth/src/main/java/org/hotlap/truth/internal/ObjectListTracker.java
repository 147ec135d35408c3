package org.hotlap.truth.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.Tracker;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sightings;
import org.hotlap.api.sensing.CarState;

/** Carries each identified detection into the world frame and on to the present, with no filter but on acceleration. */
final class ObjectListTracker implements Tracker {
    /** How long a car that is missing from the lists is carried on, in seconds. */
    private static final double MEMORY = 0.5;

    /** The time constant that smooths differences of speed, in seconds. */
    private static final double SMOOTHING = 0.1;

    private record Seen(double time, Opponent opponent) {}

    private final Map<Integer, Seen> seen = new TreeMap<>();

    @Override
    public List<Opponent> track(Sightings sightings) {
        for (var sighting : sightings.fresh()) {
            var frame = sighting.car().pose().transform();
            for (var detection : sighting.detections()) {
                if (detection.id().isPresent() && detection.motion().isPresent()) {
                    take(detection, sighting.car(), frame);
                }
            }
        }
        double now = sightings.car().time();
        seen.values().removeIf(last -> now - last.time() > MEMORY);
        var opponents = new ArrayList<Opponent>(seen.size());
        for (var last : seen.values()) {
            opponents.add(after(last.opponent(), now - last.time()));
        }
        return opponents;
    }

    private void take(Detection detection, CarState car, Transform frame) {
        int id = detection.id().orElseThrow();
        var motion = detection.motion().orElseThrow();
        var centre = frame.toOuter(detection.foot());
        var velocity = frame.directionToOuter(motion.velocity());
        var last = seen.get(id);
        double acceleration = 0;
        if (last != null) {
            double elapsed = car.time() - last.time();
            if (elapsed <= 0) {
                return;
            }
            double gained = Math.sqrt(velocity.x() * velocity.x() + velocity.y() * velocity.y())
                    - last.opponent().speed();
            acceleration = (SMOOTHING * last.opponent().acceleration() + gained) / (SMOOTHING + elapsed);
        }
        double yaw = Angles.wrap(car.pose().yaw() + detection.yaw().orElse(0));
        seen.put(
                id,
                new Seen(
                        car.time(),
                        new Opponent(
                                id,
                                centre.x(),
                                centre.y(),
                                yaw,
                                velocity.x(),
                                velocity.y(),
                                motion.yawRate().orElse(0),
                                acceleration,
                                detection.covariance().turned(car.pose().yaw()))));
    }

    /** The velocity turns with the car, to first order. */
    private static Opponent after(Opponent car, double time) {
        double turn = car.yawRate() * time;
        double vx = car.vx() - turn * car.vy();
        double vy = car.vy() + turn * car.vx();
        return new Opponent(
                car.id(),
                car.x() + time * (car.vx() + vx) / 2,
                car.y() + time * (car.vy() + vy) / 2,
                car.yaw() + turn,
                vx,
                vy,
                car.yawRate(),
                car.acceleration(),
                car.covariance());
    }
}
