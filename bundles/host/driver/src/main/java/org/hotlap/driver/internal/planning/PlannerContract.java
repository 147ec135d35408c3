package org.hotlap.driver.internal.planning;

import java.util.function.Supplier;
import org.hotlap.api.Planner;
import org.hotlap.api.Setup;
import org.hotlap.api.Stage;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.PlanProjection;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.catalogue.Slot;
import org.hotlap.safety.checks.PlanCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares planners. */
final class PlannerContract implements SlotContract<Situation, Plan> {
    /** Plans are compared this far ahead, in seconds. */
    private static final double COMPARED_AT = 1;

    private final PlanCheck check;

    PlannerContract(Setup setup, Supplier<RoadPoint> place) {
        check = new PlanCheck(setup, place);
    }

    @Override
    public Slot slot() {
        return Slot.PLANNER;
    }

    @Override
    public @Nullable Rejection check(Situation situation, Plan plan) {
        return check.check(situation, plan);
    }

    @Override
    public Plan call(Stage stage, Situation situation) {
        return ((Planner) stage).plan(situation);
    }

    @Override
    public Plan standBy(Stage stage, Situation situation) {
        return ((Planner) stage).standBy(situation);
    }

    @Override
    public void compare(Plan inCharge, Plan shadow, ShadowStatistics differences) {
        double time = inCharge.path().get(0).time() + COMPARED_AT;
        var point = inCharge.path().stream()
                .filter(p -> p.time() >= time)
                .findFirst()
                .orElse(inCharge.path().get(inCharge.path().size() - 1));
        var beside = new PlanProjection(shadow, Pose.level(point.x(), point.y(), point.heading()));
        differences.add("offset_m", beside.offset());
        differences.add("speed_mps", point.speed() - beside.here().speed());
    }
}
