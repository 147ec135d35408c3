package org.hotlap.safety;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;

/** The emergency stop's plan: to rest along one fixed path, braking with a part of the grip that cornering leaves. */
final class StopPlanner {
    /** The turns ahead are aimed at with the first part of the grip, and braking to get there may use the second. */
    private static final double AIMED_GRIP = 0.7;

    private static final double MOST_GRIP = 0.97;

    /** In m/s². More would surprise the cars behind, and is used only where the path demands it. */
    private static final double USUAL_BRAKING = 9;

    /** In m/s². Even with no grip to spare, air and tyres slow the car. */
    private static final double LEAST_BRAKING = 2;

    /** Times along the plan are taken at no less than this speed, in m/s. */
    private static final double CREEPING = 1;

    private final Envelope envelope;
    private final List<StoppingPath.Point> path;
    private final double[] ceilings;
    private int passed;

    StopPlanner(Envelope envelope, double grip, List<StoppingPath.Point> path) {
        this.envelope = envelope.withGrip(grip * MOST_GRIP);
        var aimed = envelope.withGrip(grip * AIMED_GRIP);
        this.path = path;
        ceilings = new double[path.size()];
        for (int i = path.size() - 2; i >= 0; i--) {
            var p = path.get(i);
            double after = ceilings[i + 1];
            double reachable = Math.sqrt(after * after + 2 * step(i) * braking(aimed, after, p));
            double cornering = aimed.maxSpeed(p.curvature(), p.banking());
            ceilings[i] = Math.min(Math.min(reachable, p.speed()), cornering);
        }
    }

    /** From the car's present place and speed. */
    Plan plan(CarState car) {
        while (passed < path.size() - 2 && along(passed, car) >= step(passed)) {
            passed++;
        }
        var points = new ArrayList<Waypoint>();
        double behind = Maths.clamp(along(passed, car), 0, step(passed));
        double speed = car.speed();
        double time = car.time() - behind / Math.max(speed, CREEPING);
        for (int i = passed; i < path.size(); i++) {
            var p = path.get(i);
            double most = braking(envelope, speed, p);
            double needed =
                    i + 1 < path.size() ? (speed * speed - ceilings[i + 1] * ceilings[i + 1]) / (2 * step(i)) : 0;
            double deceleration = Math.min(most, Math.max(USUAL_BRAKING, needed));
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

    private static double braking(Envelope envelope, double speed, StoppingPath.Point p) {
        return Math.max(LEAST_BRAKING, envelope.braking(speed, p.curvature(), p.banking(), p.slope()));
    }

    private double along(int i, CarState car) {
        var p = path.get(i);
        return (car.pose().x() - p.x()) * Math.cos(p.heading()) + (car.pose().y() - p.y()) * Math.sin(p.heading());
    }

    private double step(int i) {
        return Math.hypot(
                path.get(i + 1).x() - path.get(i).x(),
                path.get(i + 1).y() - path.get(i).y());
    }
}
