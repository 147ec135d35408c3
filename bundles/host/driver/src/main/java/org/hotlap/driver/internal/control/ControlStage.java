package org.hotlap.driver.internal.control;

import java.util.Objects;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.supervision.EmergencyStop;
import org.hotlap.slots.SlotRunner;
import org.hotlap.slots.SlotSet;
import org.jspecify.annotations.Nullable;

/** Finds the command that is wanted at every tick, whatever the controller does. */
public final class ControlStage {
    /** For so many ticks without an answer the last command stands. */
    private static final int COMMAND_STANDS = 2;

    /** A car that has no state or no plan leaves its actuators as they are for so many ticks, and then brakes. */
    private static final int TICKS_TO_START = 50;

    private final SlotRunner<Tick, Command> controller;
    private final EmergencyStop stop;
    private final TakeoverBlend blend = new TakeoverBlend();
    private @Nullable Tick input;
    private @Nullable Command answer;
    private boolean hostDrives;

    /** The first is that of the start, which needs no blending. */
    private int takeoversSeen = 1;

    public ControlStage(Car car, SlotSet slots, EmergencyStop stop) {
        this.stop = stop;
        controller = slots.add(new ControllerContract(car));
    }

    public void ask(TickData tick) {
        if (tick.car == null || tick.chassis == null || tick.plan == null) {
            return;
        }
        input = new Tick(tick.car, tick.grip, tick.chassis, tick.plan, tick.applied, tick.carEstimate);
        var inCharge = controller.inCharge();
        tick.pathTracked = inCharge != null && !inCharge.usesPlannedInputs();
        boolean lacksInputs = inCharge != null
                && inCharge.usesPlannedInputs()
                && tick.plan.inputs().isEmpty();
        // Such a controller cannot drive the supervisor's plans. It stays in charge on the planner's, and the host
        // fills in.
        hostDrives = lacksInputs
                && tick.overruled
                && !tick.plannerLost
                && tick.proposed != null
                && !tick.proposed.inputs().isEmpty();
        if (lacksInputs && !hostDrives) {
            controller.suspend("needs planned inputs, and the plan has none");
        }
        controller.ask(
                hostDrives
                        ? new Tick(
                                tick.car,
                                tick.grip,
                                tick.chassis,
                                Objects.requireNonNull(tick.proposed),
                                tick.applied,
                                tick.carEstimate)
                        : input);
    }

    /** If the controller has just failed, its fallback is called within the same tick. */
    public void askFallback(TickData tick) {
        answer = controller.take();
        if (answer == null && input != null && controller.hasNewInstanceInCharge()) {
            controller.askInCharge(input);
        }
    }

    public void take(TickData tick) {
        var command = answer != null ? answer : controller.take();
        if (input == null) {
            tick.wanted = tick.number < TICKS_TO_START ? tick.applied : EmergencyStop.withoutPlan(tick.applied);
        } else if (hostDrives) {
            tick.wanted = stop.control(input);
        } else if (command != null) {
            tick.wanted = blended(command, tick.applied);
        } else if (controller.inCharge() != null && controller.silence() <= COMMAND_STANDS) {
            tick.wanted = tick.applied;
        } else {
            tick.wanted = stop.control(input);
        }
    }

    private Command blended(Command command, Command applied) {
        if (takeoversSeen != controller.takeovers()) {
            takeoversSeen = controller.takeovers();
            // What a failing controller last sent is nothing to keep to.
            if (controller.tookOverAfterFailure()) {
                blend.cancel();
            } else {
                blend.begin(applied, command);
            }
        }
        return blend.apply(command);
    }
}
