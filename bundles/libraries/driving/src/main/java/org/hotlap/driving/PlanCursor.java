package org.hotlap.driving;

import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.geometry.Pose;

/** The place on a plan that is beside the car, as {@link PlanProjection} finds it. */
public final class PlanCursor {
    private final PlanProjection projection;

    public PlanCursor(Plan plan, Pose car) {
        projection = new PlanProjection(plan, car);
    }

    /** The plan's point beside the car. */
    public Waypoint here() {
        return projection.here();
    }

    /** How far the car is to the left of the plan, in metres. */
    public double offset() {
        return projection.offset();
    }

    /** The plan's point so many metres further on. */
    public Waypoint ahead(double distance) {
        return projection.ahead(distance);
    }
}
