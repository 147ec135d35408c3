package org.hotlap.driving.lanes;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;

/** Tells a planner whether to go on from its own path, or to start again from where the car is. */
public final class PlanFollowing {
    /** The most metres that a controller works off. */
    private static final double STRAYED = 0.8;

    /** Two paths are the same if they are within so many metres of each other, now and after this many seconds. */
    private static final double SAME = 0.25;

    private static final double SOON = 0.8;

    /** The steepest that a path may leave the road's direction, as d′. */
    private static final double STEEPEST = 1;

    /** The d of a path at the car, and its first and second derivatives by s. */
    public record Start(double offset, double rate, double bend) {}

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

    /** Where the car is and heads, turning as the plan that it drives does. A step in curvature would outrun the steering. */
    public static Start takeOver(Situation now, RoadPoint place, Track track) {
        double s = place.s();
        double road = track.curvature(s);
        double angle = Angles.between(track.heading(s), now.car().course());
        double rate = Maths.clamp((1 - road * place.d()) * Math.tan(angle), -STEEPEST, STEEPEST);
        double turning = now.current()
                .map(plan -> new PlanProjection(plan, now.car().pose()).here().curvature())
                .orElse(road);
        double roadRate = track.curvature(s + 0.5) - track.curvature(s - 0.5);
        return new Start(place.d(), rate, Lane.bend(road, roadRate, place.d(), rate, turning));
    }
}
