package org.hotlap.driver.internal.planning;

import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;

/** Calls the planner, and keeps its newest good plan. */
public final class PlanningStage {
    /** The planner's turn comes one tick after the tracker's, whose answer takes that long in real time. */
    private static final int PHASE = 1;

    private final SlotRunner<Situation, Plan> planner;
    private RoadPoint place = new RoadPoint(0, 0);

    public PlanningStage(Setup setup, SlotSet slots) {
        planner = slots.add(new PlannerContract(setup, () -> place));
    }

    static boolean isPlanningTick(long number) {
        return number % Slot.PLANNER.timing().period() == PHASE;
    }

    /** A planner that has just taken over is called at once. */
    public void schedule(TickData tick) {
        tick.planningDue = isPlanningTick(tick.number) || planner.hasNewInstanceInCharge() || tick.number == 0;
    }

    public void ask(TickData tick) {
        place = tick.place;
        if (tick.situation != null) {
            planner.ask(tick.situation);
        }
    }

    public void take(TickData tick) {
        var fresh = planner.take();
        tick.proposed = fresh != null ? fresh : tick.proposed;
        tick.plannerLost = planner.lost();
    }
}
