package org.hotlap.safety.supervision;

import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.road.Track;

/** Finds where a way of driving leaves the road, or takes more grip than the estimate has. */
final class RoadCheck {
    /** A plan is held to the edges and the grip for this many seconds. What lies beyond is planned again in time. */
    private static final double HORIZON = 2.5;

    /** How much of the grip a plan may seem to take, and a stop. The first allows for the planners' finer models. */
    static final double PLAN_USE = 1.2;

    private static final double STOP_USE = 1.05;
    /** A plan's curvature is taken over this many seconds to either side, since a shorter kink moves no car. */
    private static final double STENCIL = 0.2;
    /** Below this speed in m/s, the tyres hardly slip. */
    private static final double SLOW = 15;
    /** Above it, the body may stand at this angle to its path, in radians. */
    private static final double SIDESLIP = 0.06;
    /** Within this many metres of the edge by a rough measure, the corners are looked at. A slow car can be at any angle. */
    private static final double NEAR_WHEN_SLOW = 1;
    /** The severity of each metre past the edge, and of taking all the grip once more. */
    private static final double PER_METRE = 20;

    private static final double PER_GRIP = 60;

    private final Track track;
    private final GripLimits limits;
    private final double halfWidth;
    private final double halfLength;
    private final double toRearAxle;

    RoadCheck(Setup setup, GripLimits limits) {
        track = setup.track();
        this.limits = limits;
        toRearAxle = setup.car().body().toRearAxle();

        halfLength = setup.car().body().length() / 2;
        halfWidth = setup.car().body().width() / 2;
    }

    /** At the plan's own speeds, as far as the brakes can reach them, and braking in full from its end. */
    Danger ofPlan(List<PathPoint> path, List<PathPoint> driven, SupervisorInput input) {
        double tolerated =
                Math.max(0, pastEdge(driven.get(0), driven.get(1), input.car().speed()));
        double speed = input.car().speed();
        double time = 0;
        double use = 0;
        double mostUse = 0;
        double furthest = 0;
        for (int i = 1; i < path.size() - 1 && speed > 0; i++) {
            var before = path.get(i - 1);
            var p = path.get(i);

            double step = p.distance() - before.distance();
            double grip = input.grip().expectedAt(p.s());
            double braking = limits.braking(speed, use / PLAN_USE, PLAN_USE * grip, PLAN_USE * input.brakeForce());
            double least = Math.sqrt(Math.max(0, speed * speed - 2 * step * braking));
            double next = Double.isFinite(p.speed()) ? Math.max(least, p.speed()) : least;
            time += 2 * step / (speed + next);
            speed = next;
            if (time > HORIZON) {
                break;
            }
            use = limits.use(speed, curvature(path, i, STENCIL * speed), p.banking(), grip);
            mostUse = Math.max(mostUse, use);
            furthest = Math.max(furthest, pastEdge(driven.get(i), driven.get(i + 1), speed) - tolerated);
        }
        return danger(furthest, mostUse - PLAN_USE);
    }

    /** Of a stop along a path. */
    Danger ofStop(List<PathPoint> path, StopRollout stop) {
        double tolerated = Math.max(0, pastEdge(path.get(0), path.get(1), stop.speed[0]));
        double furthest = 0;
        for (int i = 1, k = 0; i < path.size() - 1 && path.get(i - 1).distance() < stop.distance[stop.last]; i++) {
            while (k < stop.last && stop.distance[k] < path.get(i).distance()) {
                k++;
            }
            furthest = Math.max(furthest, pastEdge(path.get(i), path.get(i + 1), stop.speed[k]) - tolerated);
        }
        return danger(furthest, stop.mostUse - STOP_USE);
    }

    /** From the points themselves, since a plan's stated curvature may be wrong. */
    private static double curvature(List<PathPoint> path, int i, double reach) {
        var p = path.get(i);
        int before = i - 1;
        while (before > 0 && p.distance() - path.get(before).distance() < reach) {
            before--;
        }
        int after = i + 1;
        while (after < path.size() - 1 && path.get(after).distance() - p.distance() < reach) {
            after++;
        }
        return PathPoint.curvature(
                path.get(before).x(),
                path.get(before).y(),
                p.x(),
                p.y(),
                path.get(after).x(),
                path.get(after).y());
    }

    /** Of the outermost corner. */
    private double pastEdge(PathPoint p, PathPoint next, double speed) {
        double slope = (next.d() - p.d()) / (next.distance() - p.distance());
        double roughly = pastEdge(p.s(), p.d()) + halfLength * Math.abs(slope);
        if (speed > SLOW) {
            double swing = halfLength * SIDESLIP;
            return swing + (roughly + swing < 0 ? roughly : cornerPastEdge(p, p.heading()));
        }
        return roughly < -NEAR_WHEN_SLOW ? roughly : cornerPastEdge(p);
    }

    /** Of a slow car, which points outside of its path by b κ. */
    double cornerPastEdge(PathPoint p) {
        return cornerPastEdge(p, p.heading() - toRearAxle * p.curvature());
    }

    private double cornerPastEdge(PathPoint p, double yaw) {
        double furthest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 4; corner++) {
            double along = corner < 2 ? halfLength : -halfLength;
            double across = corner % 2 == 0 ? halfWidth : -halfWidth;
            furthest = Math.max(
                    furthest,
                    track.pastEdge(track.toRoad(
                            p.x() + along * Math.cos(yaw) - across * Math.sin(yaw),
                            p.y() + along * Math.sin(yaw) + across * Math.cos(yaw),
                            p.s())));
        }
        return furthest;
    }

    private double pastEdge(double s, double d) {
        return halfWidth + (d > 0 ? d - track.leftWidth(s) : -d - track.rightWidth(s));
    }

    private static Danger danger(double pastEdge, double excessUse) {
        return pastEdge <= 0 && excessUse <= 0
                ? Danger.NONE
                : new Danger(Danger.Kind.EDGE, PER_METRE * pastEdge, 0)
                        .orWorse(new Danger(Danger.Kind.GRIP, PER_GRIP * excessUse, 0));
    }
}
