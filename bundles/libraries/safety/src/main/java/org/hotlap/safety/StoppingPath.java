package org.hotlap.safety;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** The path of the emergency stop: what is left of the last good plan, and then on along the road at the same offset. */
final class StoppingPath {
    /** In metres. */
    private static final double STEP = 3;

    /** The path is long enough for this gentle a stop, in m/s², and has this much to spare, in metres. */
    private static final double LEAST_BRAKING = 3;

    private static final double SPARE = 60;

    /** The path turns parallel to the road over the distance driven in this time, and at least over this distance. */
    private static final double SETTLING_TIME = 0.5;

    private static final double LEAST_SETTLING = 6;

    /** The steepest angle to the road that is taken over from the car, as a slope. */
    private static final double STEEPEST = 0.5;

    /** Between the car's side and the edge, in metres. */
    private static final double MARGIN = 0.5;

    /** A point of the path, and the most speed that the plan allowed there. */
    record Point(double x, double y, double heading, double curvature, double banking, double slope, double speed) {}

    private final Track track;
    private final double halfWidth;

    StoppingPath(Setup setup) {
        track = setup.track();
        halfWidth = setup.car().body().width() / 2;
    }

    /** Along a plan, or without one, from where the car is heading. */
    List<Point> from(CarState car, RoadPoint place, @Nullable Plan plan) {
        var points = new ArrayList<Point>();
        var at = place;
        double heading = car.course();
        double speed = car.speed();
        if (plan != null) {
            var cursor = new PlanProjection(plan, car.pose());
            double end = plan.path().get(plan.path().size() - 1).time();
            for (var p = cursor.here(); p.time() < end && points.size() * STEP < reach(car.speed()); ) {
                at = track.toRoad(p.x(), p.y(), at.s() + (points.isEmpty() ? 0 : STEP));
                heading = p.heading();
                points.add(point(p.x(), p.y(), heading, p.curvature(), at.s(), p.speed()));
                p = cursor.ahead(points.size() * STEP);
            }
            speed = Math.min(speed, Math.sqrt(Math.max(0, speed * speed - 2 * LEAST_BRAKING * STEP * points.size())));
        }
        if (!points.isEmpty()) {
            points.remove(points.size() - 1);
        }
        extend(points, at, heading, speed);
        return points;
    }

    private void extend(List<Point> points, RoadPoint from, double heading, double speed) {
        double rate = 1 / Math.max(LEAST_SETTLING, SETTLING_TIME * speed);
        double angle = Angles.between(track.heading(from.s()), heading);
        double slope = Maths.clamp(Math.tan(Maths.clamp(angle, -1, 1)), -STEEPEST, STEEPEST)
                * (1 - track.curvature(from.s()) * from.d());
        double d = from.d();
        // A car that is past the edge stays out there, away from the traffic.
        boolean outside = d > track.leftWidth(from.s()) || -d > track.rightWidth(from.s());
        double rest = d + slope / rate;
        for (double s = from.s(); s < from.s() + reach(speed); s += STEP) {
            double target = outside ? rest : inside(rest, s + 2 / rate);
            // Critically damped: d″ = −λ² (d − target) − 2 λ d′.
            double bend = -rate * rate * (d - target) - 2 * rate * slope;
            double road = track.curvature(s);
            double shrink = Math.max(1 - road * d, STEEPEST / 2);
            var world = track.toWorld(s, d);
            points.add(point(
                    world.x(),
                    world.y(),
                    track.heading(s) + Math.atan(slope / shrink),
                    road / shrink + bend / (shrink * shrink),
                    s,
                    Double.POSITIVE_INFINITY));
            d += STEP * (slope + STEP * bend / 2);
            slope += STEP * bend;
        }
    }

    private double inside(double d, double s) {
        return Maths.clamp(d, halfWidth + MARGIN - track.rightWidth(s), track.leftWidth(s) - halfWidth - MARGIN);
    }

    private Point point(double x, double y, double heading, double curvature, double s, double speed) {
        return new Point(x, y, heading, curvature, track.banking(s), track.slope(s), speed);
    }

    private static double reach(double speed) {
        return speed * speed / (2 * LEAST_BRAKING) + SPARE;
    }
}
