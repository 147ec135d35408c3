package org.hotlap.driver.internal.planning;

import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.Extrapolation;
import org.hotlap.safety.supervision.EmergencyStop;
import org.hotlap.safety.supervision.Supervisor;
import org.hotlap.safety.supervision.SupervisorInput;
import org.hotlap.safety.supervision.TrafficRule;
import org.hotlap.slots.DriverLog;
import org.hotlap.slots.SlotContext;
import org.hotlap.slots.SlotSet;
import org.hotlap.slots.journal.DriverEvent;
import org.jspecify.annotations.Nullable;

/** Chooses the plan to drive: the planner's if the supervisor passes it, the supervisor's own, the pit lane's, or a stop. */
public final class SupervisionStage {
    /** Plans that are overruled within this many seconds of each other make one event. */
    private static final double ONE_EVENT = 1;

    /** Under a speed limit below this, in m/s, the car is not taken round a stopped one. */
    private static final double LEAST_TO_GO = 5;

    private static final String LAYER = "supervisor";

    private final Setup setup;
    private final DriverLog log;
    private final SlotSet slots;
    private final EmergencyStop stop;
    private final TrafficRule traffic;
    private final Supervisor supervisor;
    private boolean wasOffCourse;
    private @Nullable Plan reviewed;
    private double overruledAt = Double.NEGATIVE_INFINITY;
    private long plans;
    private long overruledPlans;

    public SupervisionStage(SlotContext context, SlotSet slots, TrafficRule traffic, EmergencyStop stop) {
        setup = context.setup();
        log = context.log();
        this.slots = slots;
        this.traffic = traffic;
        this.stop = stop;
        supervisor = new Supervisor(setup, traffic);
    }

    /** How many plans have been reviewed. */
    public long plans() {
        return plans;
    }

    public long overruledPlans() {
        return overruledPlans;
    }

    @SuppressWarnings("ReferenceEquality") // a plan is the same object until the planner answers again
    public void supervise(TickData tick) {
        var car = tick.car;
        var input = tick.supervisorInput;
        if (car == null || tick.chassis == null || input == null) {
            return;
        }
        stop.follow(tick.carEstimate);
        boolean wasOverruled = tick.overruled;
        boolean due = PlanningStage.isPlanningTick(tick.number);
        if (tick.offCourse) {
            if (!wasOffCourse) {
                stop.begin(car, tick.place, tick.grip, null);
            }
            tick.plan = due || !wasOffCourse ? stop.plan(car) : tick.plan;
            tick.overruled = false;
        } else if (tick.pitPlan != null) {
            tick.plan = tick.pitPlan;
            tick.overruled = false;
            supervisor.assumeDriven(tick.pitPlan);
        } else if (tick.plannerLost && (due || !tick.overruled)) {
            observe(tick, car, input);
            tick.plan = supervisor.stop();
            tick.overruled = true;
        } else if (!tick.plannerLost && tick.proposed != null && tick.proposed != reviewed) {
            observe(tick, car, input);
            review(tick, tick.proposed);
        }
        wasOffCourse = tick.offCourse;
        var plan = tick.plan;
        if (plan != null && (tick.overruled ? due || !wasOverruled : wasOverruled)) {
            setup.display().paths(LAYER, () -> tick.overruled ? List.of(points(plan, car)) : List.of());
            setup.display().value(LAYER, tick.overruled ? 1 : 0);
        }
    }

    private void review(TickData tick, Plan plan) {
        var decision = supervisor.review(
                plan,
                (tick.positionUncertain && tick.orders.speedLimit() == 0) || tick.deadReckoning,
                tick.orders.speedLimit() >= LEAST_TO_GO && tick.orders.stopAt().isEmpty());
        reviewed = plan;
        tick.plan = decision.plan();
        tick.overruled = decision.objection() != null;
        plans++;
        if (tick.overruled) {
            overruledPlans++;
            if (tick.time() > overruledAt + ONE_EVENT) {
                log.report(
                        DriverEvent.Kind.SUPERVISOR,
                        "the plan of " + slots.runner(Slot.PLANNER).inCharge() + " " + decision.objection());
            }
            overruledAt = tick.time();
        }
    }

    /** A plan can come some ticks after its orders, and by then every car has moved on. */
    private void observe(TickData tick, CarState car, SupervisorInput then) {
        double age = car.time() - then.car().time();
        if (age > Extrapolation.INSTANT) {
            var opponents = then.opponents().stream()
                    .map(other -> Extrapolation.advance(other, age))
                    .toList();
            traffic.observe(new SupervisorInput(
                    car, tick.place, opponents, then.grip(), then.commonGrip(), then.estimate(), then.flagged()));
        }
    }

    private static List<Vector> points(Plan plan, CarState car) {
        return plan.path().stream()
                .map(p -> new Vector(p.x(), p.y(), car.pose().z()))
                .toList();
    }
}
