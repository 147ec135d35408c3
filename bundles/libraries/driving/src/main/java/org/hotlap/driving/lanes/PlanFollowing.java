package org.hotlap.driving.lanes;

import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Situation;

/** Tells a planner whether to go on from its own path, or to start again from where the car is. */
public final class PlanFollowing {
    /** In metres: the most that a controller works off, and by how much the car may be nearer to another plan. */
    private static final double STRAYED = 0.8;

    private static final double ELSEWHERE = 0.2;

    private PlanFollowing() {}

    /** For a car that is so many metres beside the path. The plan that it drives may be the supervisor's, or another planner's. */
    public static boolean isOn(double beside, Situation now) {
        double error = Math.abs(beside);
        return error < ELSEWHERE
                || (error < STRAYED
                        && now.current()
                                .map(plan -> error
                                        < Math.abs(new PlanProjection(
                                                                plan, now.car().pose())
                                                        .offset())
                                                + ELSEWHERE)
                                .orElse(true));
    }
}
