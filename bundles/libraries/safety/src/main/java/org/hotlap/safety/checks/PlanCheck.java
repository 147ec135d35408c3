package org.hotlap.safety.checks;

import java.util.function.Supplier;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.jspecify.annotations.Nullable;

/** A plan has to start at the car, stay on the track, be within the car's means and obey its orders. */
public final class PlanCheck {
    private static final int MOST_POINTS = 5000;

    /** In metres: from the car to the plan's start, and from the track's edge to the plan. */
    private static final double FARTHEST_START = 10;

    private static final double FARTHEST_OUTSIDE = 1;

    /** The plan is looked at so often and so far ahead, in seconds. What lies beyond is planned again in time. */
    private static final double SAMPLE_EVERY = 0.5;

    private static final double SAMPLE_UNTIL = 1.6;

    private static final double MOST_GRIP_USE = 1.6;

    /** A plan disobeys if it ends more than this above both its limit and the car's present speed less this, in m/s. */
    private static final double SPEED_TOLERANCE = 1;

    /** A plan that reaches this many seconds ahead has had time to slow down. */
    private static final double TIME_TO_OBEY = 1;

    private final Track track;
    private final Line line;
    private final GripBound gripBound;
    private final Supplier<RoadPoint> place;

    public PlanCheck(Setup setup, Supplier<RoadPoint> place) {
        track = setup.track();
        line = setup.line();
        gripBound = new GripBound(setup.car());
        this.place = place;
    }

    public @Nullable Rejection check(Situation situation, Plan plan) {
        var malformed = checkForm(plan);
        if (malformed != null) {
            return malformed;
        }
        var pose = situation.car().pose();
        var first = plan.path().get(0);
        double away = distance(first.x() - pose.x(), first.y() - pose.y());
        if (away > FARTHEST_START
                && new PlanProjection(plan, pose).here().time() > last(plan).time()) {
            return Rejection.implausible("returned a plan that lies behind the car");
        } else if (away > FARTHEST_START && !passesBy(plan, pose)) {
            return Rejection.implausible("returned a plan that starts %.0f m from the car", away);
        }
        var disobedient = checkSpeed(situation, plan);
        return disobedient != null ? disobedient : checkCourse(situation.car(), plan);
    }

    private static @Nullable Rejection checkForm(Plan plan) {
        var path = plan.path();
        if (path.size() < 2 || path.size() + plan.inputs().size() > MOST_POINTS) {
            return Rejection.invalid("returned a plan of " + path.size() + " points");
        }
        double sum = 0;
        double time = Double.NEGATIVE_INFINITY;
        boolean ordered = true;
        for (int i = 0; i < path.size(); i++) {
            var p = path.get(i);
            sum += p.time() + p.x() + p.y() + p.heading() + p.curvature() + p.speed() + p.acceleration();
            ordered &= p.time() >= time;
            time = p.time();
        }
        for (var input : plan.inputs()) {
            sum += input.time() + input.steer() + input.force();
        }
        if (!Double.isFinite(sum)) {
            return Rejection.invalid("returned a plan that is not finite");
        }
        return ordered ? null : Rejection.invalid("returned a plan whose times run backwards");
    }

    /** What is left of an earlier plan starts behind the car, and is as good as any. */
    private static boolean passesBy(Plan plan, Pose pose) {
        var cursor = new PlanProjection(plan, pose);
        return Math.abs(cursor.offset()) < FARTHEST_START
                && cursor.here().time() >= plan.path().get(0).time();
    }

    private static @Nullable Rejection checkSpeed(Situation situation, Plan plan) {
        double limit = situation.orders().speedLimit();
        var end = last(plan);
        boolean hadTime = end.time() - situation.car().time() >= TIME_TO_OBEY;
        return hadTime
                        && end.speed()
                                > Math.max(
                                        limit + 2 * SPEED_TOLERANCE,
                                        situation.car().speed() - SPEED_TOLERANCE)
                ? Rejection.implausible("planned %.0f m/s under a limit of %.0f m/s", end.speed(), limit)
                : null;
    }

    private @Nullable Rejection checkCourse(CarState car, Plan plan) {
        var here = place.get();
        double tolerated = FARTHEST_OUTSIDE + Math.max(0, track.pastEdge(here));
        double s = here.s();
        double x = car.pose().x();
        double y = car.pose().y();
        double sampleAt = car.time() + SAMPLE_EVERY;
        var path = plan.path();
        for (int i = 1; i < path.size() && sampleAt < car.time() + SAMPLE_UNTIL; i++) {
            var p = path.get(i);
            if (p.time() >= sampleAt) {
                var there = track.toRoad(p.x(), p.y(), s + distance(p.x() - x, p.y() - y));
                double use = gripBound.use(p.speed(), p.curvature(), track.banking(there.s()));
                if (track.pastEdge(there) > tolerated) {
                    return Rejection.implausible(
                            "returned a plan that leaves the track by %.1f m", track.pastEdge(there));
                } else if (use > MOST_GRIP_USE && !isUnavoidable(car, p, there.s(), use)) {
                    return Rejection.implausible("returned a plan that takes %.1f times the grip", use);
                }
                s = there.s();
                x = p.x();
                y = p.y();
                sampleAt = p.time() + SAMPLE_EVERY;
            }
        }
        return null;
    }

    /** A car that is too fast for the race line too has its best chance with a planner that brakes and stays near it. */
    private boolean isUnavoidable(CarState car, Waypoint point, double s, double use) {
        boolean braking = point.speed() < car.speed() - SPEED_TOLERANCE;
        return braking && use < MOST_GRIP_USE * gripBound.use(point.speed(), line.curvature(s), track.banking(s));
    }

    private static Waypoint last(Plan plan) {
        return plan.path().get(plan.path().size() - 1);
    }

    private static double distance(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
