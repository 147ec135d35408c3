package org.hotlap.driver.internal.control;

import java.util.Objects;
import org.hotlap.api.car.Car;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.driver.internal.pipeline.TickData;
import org.hotlap.safety.ActuatorState;
import org.hotlap.safety.CommandGate;
import org.hotlap.safety.GateRequests;

/** Passes the wanted command through the gate, and follows where the actuators stand. */
public final class GateStage {
    private final CommandGate gate;
    private final ActuatorState actuators;

    public GateStage(Car car) {
        gate = new CommandGate(car);
        actuators = new ActuatorState(car);
    }

    public void readActuators(TickData tick) {
        tick.readings.latest(Chassis.class).ifPresent(actuators::accept);
        tick.readings.latest(Wheels.class).ifPresent(gate::accept);
        gate.follow(tick.carEstimate);
        tick.chassisReport = actuators.report();
        tick.chassis = tick.chassisReport == null ? null : gate.corrected(actuators.at(tick.time()));
        tick.applied = gate.applied(tick.chassis);
    }

    public void apply(TickData tick) {
        boolean halting = !tick.manual
                && tick.car != null
                && tick.orders.speedLimit() == 0
                && tick.speed() < CommandGate.HOLDING_SPEED;
        var requests = new GateRequests(
                tick.throttleLocked,
                halting || tick.holdUntilArmed,
                tick.engineCut,
                tick.steeringOffset,
                tick.weave,
                asksForPushToPass(tick));
        tick.gated = gate.apply(tick.wanted, requests, tick.car, tick.gateGrip, tick.chassis);
        tick.sent = Objects.requireNonNullElse(tick.recorded, tick.gated);
        if (!tick.sent.equals(tick.gated)) {
            gate.resumeFrom(tick.sent, tick.steeringOffset);
        }
        tick.applied = gate.applied(tick.chassis);
        if (tick.chassis != null) {
            actuators.follow(tick.sent);
        }
    }

    private static boolean asksForPushToPass(TickData tick) {
        return tick.plan != null
                && tick.plan.pushToPass()
                && tick.orders.pushToPass() > 0
                && !tick.overruled
                && !tick.manual;
    }
}
