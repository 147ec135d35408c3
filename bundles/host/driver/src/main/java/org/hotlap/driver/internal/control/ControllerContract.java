package org.hotlap.driver.internal.control;

import java.util.List;
import org.hotlap.api.Controller;
import org.hotlap.api.Stage;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.safety.checks.CommandCheck;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares controllers. */
final class ControllerContract implements SlotContract<Tick, Command> {
    private final CommandCheck check;

    ControllerContract(Car car) {
        check = new CommandCheck(car);
    }

    @Override
    public Slot slot() {
        return Slot.CONTROLLER;
    }

    @Override
    public @Nullable Rejection check(Tick tick, Command command) {
        return check.check(tick, command);
    }

    @Override
    public @Nullable Tick select(Tick tick, StrategyDescriptor descriptor, List<Sensor> sensors) {
        return descriptor.usesPlannedInputs() && tick.plan().inputs().isEmpty() ? null : tick;
    }

    @Override
    public Command call(Stage stage, Tick tick) {
        return ((Controller) stage).control(tick);
    }

    @Override
    public void compare(Command inCharge, Command shadow, ShadowStatistics differences) {
        differences.add("steer_rad", inCharge.steer() - shadow.steer());
        differences.add("throttle", inCharge.throttle() - shadow.throttle());
        differences.add("brake", inCharge.brake() - shadow.brake());
    }
}
