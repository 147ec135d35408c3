package org.hotlap.safety.supervision;

import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;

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
    /** Between these speeds in m/s a car manoeuvres at steep angles to the road. */
    private static final double CRAWLING = 12;

    private static final double CREEPING = 3;
    /** In radians. */
    private static final double STEEP = 0.15;
    /** From a decision until the steering follows it, in seconds. */
    private static final double REACTION = 0.2;
    /** The severity of each metre past the edge, and of taking all the grip once more. */
    private static final double PER_METRE = 20;

    private static final double PER_GRIP = 60;

    private final Track track;
    private final GripLimits limits;
    private final double halfWidth;
    private final double halfLength;
    private final double toRearAxle;
    /** The curvature at full lock, and how fast the steering can change it. */
    private final double tightest;

    private final double curvatureRate;

    RoadCheck(Setup setup, GripLimits limits) {
        track = setup.track();
        this.limits = limits;
        toRearAxle = setup.car().body().toRearAxle();
        tightest = setup.car().tightestCurvature();
        curvatureRate = setup.car().steering().maxRate() / setup.car().body().wheelbase();
        halfLength = setup.car().body().length() / 2;
        halfWidth = setup.car().body().width() / 2;
    }

    /** At the plan's own speeds, as far as the brakes can reach them, and braking in full from its end. */
    Danger ofPlan(List<PathPoint> path, List<PathPoint> driven, SupervisorInput input) {
        double tolerated = Math.max(0, pastEdge(driven.get(0), driven.get(1)));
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
            furthest = Math.max(furthest, pastEdge(driven.get(i), driven.get(i + 1)) - tolerated);
        }
        return danger(Math.max(furthest, pastEdgeOnceStraight(path, input.car())), mostUse - PLAN_USE);
    }

    /**
     * At a crawl the steering limits the car, not the grip. This is how far past the edge it would be after unwinding the
     * steering and turning back along the road at full lock, if it is still turning towards that edge.
     */
    private double pastEdgeOnceStraight(List<PathPoint> path, CarState car) {
        var here = path.get(0);
        double angle = Angles.between(track.heading(here.s()), car.course());
        double side = Math.signum(angle);
        double turning = side * (car.yawRate() / car.speed() - track.curvature(here.s()));
        if (car.speed() > CRAWLING || car.speed() < CREEPING || turning <= 0 || Math.abs(angle) < STEEP) {
            return 0;
        }
        double unwinding = car.speed() * (turning / curvatureRate + REACTION);
        double steepest = Math.min(Math.PI / 2, Math.abs(angle) + unwinding * turning / 2);
        double across = (unwinding + halfLength / 2) * Math.sin(steepest) + (1 - Math.cos(steepest)) / tightest;
        return across
                + halfWidth
                + side * here.d()
                - (side > 0 ? track.leftWidth(here.s()) : track.rightWidth(here.s()));
    }

    Danger ofStop(Rollout stop) {
        double tolerated = Math.max(0, pastEdge(stop, 1));
        double furthest = 0;
        for (int k = 1; k <= stop.last; k++) {
            furthest = Math.max(furthest, pastEdge(stop, k) - tolerated);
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
    private double pastEdge(PathPoint p, PathPoint next) {
        double slope = (next.d() - p.d()) / (next.distance() - p.distance());
        double roughly = pastEdge(p.s(), p.d()) + halfLength * Math.abs(slope);
        if (p.speed() > SLOW && roughly < 0) {
            return roughly;
        }
        // A slow car can be at any angle in a tight place, and points outside of its path by b κ.
        double yaw = p.heading() - (p.speed() > SLOW ? 0 : toRearAxle * p.curvature());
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

    private double pastEdge(Rollout stop, int k) {
        double step = stop.distance[k] - stop.distance[k - 1];
        if (stop.speed[k] >= SLOW) {
            return pastEdge(stop.s[k], stop.d[k]);
        }
        double slope = step > 0 ? (stop.d[k] - stop.d[k - 1]) / step : 0;
        // On the outside of a turn the nose is further out by κ l (l / 2 + b), for a half length l.
        double turn = Math.max(0, -Math.signum(stop.d[k]) * track.curvature(stop.s[k]));
        return pastEdge(stop.s[k], stop.d[k]) + halfLength * (Math.abs(slope) + turn * (halfLength / 2 + toRearAxle));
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
