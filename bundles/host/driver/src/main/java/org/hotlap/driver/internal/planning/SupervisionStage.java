package org.hotlap.driver.internal.planning;

import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.EmergencyStop;

/** Chooses the plan to drive: the planner's, the one through the pit lane, or the emergency stop. */
public final class SupervisionStage {
    private enum Source {
        PLANNED,
        STOP_ALONG_PLAN,
        STOP_WHERE_HEADING
    }

    private final EmergencyStop stop;
    private Source source = Source.PLANNED;

    public SupervisionStage(EmergencyStop stop) {
        this.stop = stop;
    }

    public void supervise(TickData tick) {
        var car = tick.car;
        if (car == null || tick.chassis == null) {
            return;
        }
        stop.follow(tick.carEstimate);
        var before = source;
        source = tick.offCourse
                ? Source.STOP_WHERE_HEADING
                : tick.pitPlan == null && tick.plannerLost ? Source.STOP_ALONG_PLAN : Source.PLANNED;
        if (source == Source.PLANNED) {
            tick.plan = tick.pitPlan != null ? tick.pitPlan : tick.proposed;
        } else if (source != before) {
            stop.begin(car, tick.place, tick.grip, source == Source.STOP_ALONG_PLAN ? tick.plan : null);
            tick.plan = stop.plan(car);
        } else if (PlanningStage.isPlanningTick(tick.number)) {
            tick.plan = stop.plan(car);
        }
    }
}
