package org.hotlap.link.handshake;

import java.util.List;
import org.hotlap.api.driving.Command;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;

/** A drive-by-wire unit, and the flags with which race control takes a car through its start-up. */
public final class SimulatedUnit {
    /** In seconds. */
    private static final double BOOT_STEP = 0.1;

    private static final double CRANKING = 0.3;

    /** As parts of the brakes' force. */
    private static final double PARKING_BRAKE = 0.1;

    private static final double EMERGENCY_BRAKE = 0.3;

    private static final List<UnitState> BOOT = List.of(
            UnitState.POWERED,
            UnitState.CONNECTED,
            UnitState.ACTUATOR_TEST,
            UnitState.TEST_DONE,
            UnitState.READY_TO_CRANK,
            UnitState.PRE_CRANK_CHECK,
            UnitState.STANDBY);

    private final boolean hot;
    private UnitState state;
    private double since;
    private boolean abandoned;

    /** A hot one is in its driving state from the beginning, and needs no handshake. */
    public SimulatedUnit(boolean hot, double time) {
        this.hot = hot;
        state = hot ? UnitState.DRIVING : UnitState.POWERED;
        since = time;
    }

    public UnitState state() {
        return state;
    }

    /** Moves on. {@code lost} is whether the stack's commands can no longer be trusted. */
    public void step(StackState stack, int vehicleFlag, boolean lost, boolean atRest, double time) {
        boolean orange = vehicleFlag == VehicleFlag.ORANGE.code();
        var next = switch (state) {
            case STANDBY -> stack == StackState.CRANKING && orange ? UnitState.CRANKING : state;
            case CRANKING -> time - since >= CRANKING ? UnitState.ENGINE_RUNNING : state;
            case ENGINE_RUNNING -> orange ? state : UnitState.DRIVING;
            case DRIVING -> driving(stack, vehicleFlag, lost && !atRest);
            case EMERGENCY ->
                !atRest || (hot && stack == StackState.EMERGENCY_SHUTDOWN)
                        ? state
                        : hot ? UnitState.DRIVING : UnitState.STANDBY;
            default -> time - since >= BOOT_STEP ? BOOT.get(BOOT.indexOf(state) + 1) : state;
        };
        abandoned = next == UnitState.EMERGENCY && (abandoned || lost);
        if (next != state) {
            state = next;
            since = time;
        }
    }

    /** What reaches the actuators. Steering and brakes work in every state. */
    public Command pass(Command wanted, boolean atRest) {
        double brake = Math.max(0, Math.min(1, wanted.brake()));
        if (state == UnitState.DRIVING) {
            return new Command(
                    wanted.steer(),
                    Math.max(0, Math.min(1, wanted.throttle())),
                    brake,
                    Math.max(1, wanted.gear()),
                    false,
                    wanted.pushToPass());
        }
        double least = abandoned ? EMERGENCY_BRAKE : atRest ? PARKING_BRAKE : 0;
        var held = new Command(wanted.steer(), 0, Math.max(least, brake), Math.max(1, wanted.gear()));
        return state == UnitState.EMERGENCY ? held.withEngineOff() : held;
    }

    /** The flags of the start-up, in place of the race's own, for as long as the stack has not been through it. */
    public RaceControl flags(RaceControl race, StackState stack) {
        boolean through = stack.compareTo(StackState.CAUTION) >= 0;
        if (hot || (through && state == UnitState.DRIVING) || race.vehicleFlag() != VehicleFlag.NONE.code()) {
            return race;
        }
        boolean ready = stack == StackState.STARTING_TO_DRIVE && state == UnitState.DRIVING;
        boolean crank = state != UnitState.DRIVING
                && !state.booting()
                && (stack == StackState.READY_TO_CRANK || stack == StackState.CRANKING);
        var track = ready && race.trackFlag() != TrackFlag.RED.code() ? TrackFlag.YELLOW : TrackFlag.RED;
        return new RaceControl(
                race.sensor(), race.time(), track.code(), (crank ? VehicleFlag.ORANGE : VehicleFlag.NONE).code(), 0);
    }

    private UnitState driving(StackState stack, int vehicleFlag, boolean lost) {
        if (lost || stack == StackState.EMERGENCY_SHUTDOWN) {
            return UnitState.EMERGENCY;
        }
        return !hot && (stack == StackState.SHUTDOWN || vehicleFlag == VehicleFlag.ENGINE_KILL.code())
                ? UnitState.STANDBY
                : state;
    }
}
