package org.hotlap.api.driving;

import java.util.List;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Pose;

/** The place on a plan that is beside the car. Beyond its ends, a plan goes on along the arc that it ends with. */
public final class PlanProjection {
    private final List<Waypoint> path;
    private final int segment;
    private final double along;
    private final Waypoint here;
    private final double offset;

    /** Finds the place beside a pose. */
    public PlanProjection(Plan plan, Pose car) {
        path = plan.path();
        int i = 0;
        while (i < path.size() - 2 && (length(i) == 0 || projection(i, car) > length(i))) {
            i++;
        }
        segment = i;
        along = projection(i, car);
        here = ahead(0);
        offset = (car.y() - here.y()) * Math.cos(here.heading()) - (car.x() - here.x()) * Math.sin(here.heading());
    }

    /** The plan's point beside the car. */
    public Waypoint here() {
        return here;
    }

    /** How far the car is to the left of the plan, in metres. */
    public double offset() {
        return offset;
    }

    /** The plan's point so many metres further on. */
    public Waypoint ahead(double distance) {
        int i = segment;
        double rest = along + distance;
        while (rest < 0 && i > 0) {
            rest += length(--i);
        }
        if (rest < 0) {
            return onArc(path.get(0), rest);
        }
        for (; i < path.size() - 1; i++) {
            double length = length(i);
            if (rest < length) {
                return between(path.get(i), path.get(i + 1), rest / length, length);
            }
            rest -= length;
        }
        return onArc(path.get(i), rest);
    }

    private static Waypoint between(Waypoint a, Waypoint b, double part, double length) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double turn = Angles.between(a.heading(), b.heading());
        // An arc bulges from its chord by ½ κ l² t (1 − t), with κ l the angle that it turns through.
        double bulge = turn * part * (1 - part) / 2;
        double speed = Math.sqrt(a.speed() * a.speed() + part * (b.speed() * b.speed() - a.speed() * a.speed()));
        double curvature = a.curvature() + part * (b.curvature() - a.curvature());
        double heading = a.heading() + part * turn - (b.curvature() - a.curvature()) * length * part * (1 - part) / 2;
        return new Waypoint(
                a.time() + part * (b.time() - a.time()),
                a.x() + part * dx + bulge * dy,
                a.y() + part * dy - bulge * dx,
                heading,
                curvature,
                speed,
                a.acceleration());
    }

    private static Waypoint onArc(Waypoint from, double distance) {
        double half = from.curvature() * distance / 2;
        double chord = half == 0 ? distance : distance * Math.sin(half) / half;
        return new Waypoint(
                from.time() + distance / Math.max(from.speed(), 1),
                from.x() + chord * Math.cos(from.heading() + half),
                from.y() + chord * Math.sin(from.heading() + half),
                from.heading() + 2 * half,
                from.curvature(),
                from.speed(),
                distance < 0 ? from.acceleration() : Math.min(0, from.acceleration()));
    }

    private double length(int i) {
        double dx = path.get(i + 1).x() - path.get(i).x();
        double dy = path.get(i + 1).y() - path.get(i).y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    private double projection(int i, Pose car) {
        var a = path.get(i);
        var b = path.get(i + 1);
        double length = length(i);
        return length == 0 ? 0 : ((car.x() - a.x()) * (b.x() - a.x()) + (car.y() - a.y()) * (b.y() - a.y())) / length;
    }
}
