package org.hotlap.safety.supervision;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;

/** The speeds of a stop along one fixed path: a steady braking, and more of it where the turns demand that. */
final class StopPlanner {
    /** Braking may use this part of the expected grip. */
    static final double MOST_GRIP = 0.97;
    /** Times along the plan are taken at no less than this speed, in m/s. */
    private static final double CREEPING = 1;

    private final GripLimits limits;
    private final GripMap grip;
    private final double brakeForce;
    private final List<PathPoint> path;
    private final double[] ceilings;
    private int passed;

    /**
     * Finds the most speed at each point.
     *
     * @param aimedGrip the part of the cautious grip that the turns ahead are aimed at with
     * @param lastSpeed the most at the path's end, in m/s
     * @param capped whether the speeds of the plan that the path came from are limits too
     */
    StopPlanner(
            GripLimits limits,
            GripMap grip,
            double brakeForce,
            List<PathPoint> path,
            double aimedGrip,
            double lastSpeed,
            boolean capped) {
        this.limits = limits;
        this.grip = grip;
        this.brakeForce = brakeForce;
        this.path = path;
        ceilings = new double[path.size()];
        ceilings[path.size() - 1] = lastSpeed;
        for (int i = path.size() - 2; i >= 0; i--) {
            var p = path.get(i);
            double most = limits.speedBefore(
                    ceilings[i + 1],
                    step(i),
                    p.curvature(),
                    p.banking(),
                    aimedGrip * grip.cautiousAt(p.s()),
                    brakeForce);
            ceilings[i] = capped ? Math.min(most, p.speed()) : most;
        }
    }

    /** From the car's present place and speed, braking by at least so many m/s² where the grip allows. */
    Plan plan(CarState car, double braking) {
        while (passed < path.size() - 2 && along(passed, car) >= step(passed)) {
            passed++;
        }
        var points = new ArrayList<Waypoint>();
        double behind = Maths.clamp(along(passed, car), 0, step(passed));
        double speed = car.speed();
        double time = car.time() - behind / Math.max(speed, CREEPING);
        for (int i = passed; i < path.size(); i++) {
            var p = path.get(i);
            double usable = MOST_GRIP * grip.expectedAt(p.s());
            double most =
                    limits.braking(speed, limits.use(speed, p.curvature(), p.banking(), usable), usable, brakeForce);
            double needed =
                    i + 1 < path.size() ? (speed * speed - ceilings[i + 1] * ceilings[i + 1]) / (2 * step(i)) : 0;
            double deceleration = Math.min(most, Math.max(braking, needed));
            if (i == passed) {
                speed = Math.sqrt(speed * speed + 2 * behind * deceleration);
            }
            points.add(new Waypoint(time, p.x(), p.y(), p.heading(), p.curvature(), speed, -deceleration));
            if (i + 1 < path.size()) {
                double next = Math.sqrt(Math.max(0, speed * speed - 2 * step(i) * deceleration));
                time += step(i) / Math.max((speed + next) / 2, CREEPING);
                speed = next;
            }
        }
        return new Plan(points);
    }

    private double along(int i, CarState car) {
        var p = path.get(i);
        return (car.pose().x() - p.x()) * Math.cos(p.heading()) + (car.pose().y() - p.y()) * Math.sin(p.heading());
    }

    private double step(int i) {
        return path.get(i + 1).distance() - path.get(i).distance();
    }
}
