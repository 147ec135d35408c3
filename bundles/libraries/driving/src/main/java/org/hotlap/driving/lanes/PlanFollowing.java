package org.hotlap.driving.lanes;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;

/** Where a plan starts, on the planner's own path or at the car, and where it has to end. */
public final class PlanFollowing {
    /** The most metres that a controller works off. */
    private static final double STRAYED = 0.8;

    /** Two paths are the same if they are within so many metres of each other, now and after this many seconds. */
    private static final double SAME = 0.25;

    private static final double SOON = 0.8;

    /** A place to stop that is less than this many metres behind has been overrun, and is not a lap away. */
    private static final double OVERRUN = 50;

    /** The steepest that a path may leave the road's direction, as d′. */
    private static final double STEEPEST = 1;

    private PlanFollowing() {}

    /**
     * Whether the car is driving a path. The plan that it drives may be the supervisor's, or another planner's.
     *
     * @param offset the path's d, by the metres of s from the car
     */
    public static boolean isOn(DoubleUnaryOperator offset, Situation now, RoadPoint place, Track track) {
        double beside = place.d() - offset.applyAsDouble(0);
        if (Math.abs(beside) >= STRAYED || now.current().isEmpty()) {
            return Math.abs(beside) < STRAYED;
        }
        var driven = new PlanProjection(now.current().get(), now.car().pose());
        double distance = SOON * now.car().speed();
        var soon = driven.ahead(distance);
        var there = track.toRoad(soon.x(), soon.y(), place.s() + distance);
        return Math.abs(beside - driven.offset()) < SAME
                && Math.abs(there.d() - offset.applyAsDouble(track.ahead(place.s(), there.s()))) < SAME;
    }

    /** How far ahead of an s the orders want the car at rest, in metres; infinite if nowhere. */
    public static double toStop(Orders orders, double s, Track track) {
        var stop = orders.stopAt();
        return stop.isPresent() ? track.wrap(stop.getAsDouble() - s + OVERRUN) - OVERRUN : Double.POSITIVE_INFINITY;
    }

    /** Where the car is and heads, turning as the plan that it drives does. A step in curvature would outrun the steering. */
    public static Lateral takeOver(Situation now, RoadPoint place, Track track) {
        double s = place.s();
        double road = track.curvature(s);
        double angle = Angles.between(track.heading(s), now.car().course());
        double rate = Maths.clamp((1 - road * place.d()) * Math.tan(angle), -STEEPEST, STEEPEST);
        double turning = now.current()
                .map(plan -> new PlanProjection(plan, now.car().pose()).here().curvature())
                .orElse(road);
        double roadRate = track.curvature(s + 0.5) - track.curvature(s - 0.5);
        return new Lateral(place.d(), rate, Lane.bend(road, roadRate, place.d(), rate, turning));
    }
}
