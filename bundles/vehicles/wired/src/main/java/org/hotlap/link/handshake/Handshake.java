package org.hotlap.link.handshake;

import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;

/**
 * Steps the stack's state. It goes no further than ready to crank until it is armed, and does not insist on seeing a
 * step that the unit is already past, as it is after a hot start or a restart of the stack.
 */
public final class Handshake {
    /** Each state of the start-up lasts this long in seconds, so that a heartbeat carries it. */
    private static final double DWELL = 0.15;

    private StackState state = StackState.DEFAULT;
    private double since;

    /**
     * What the next step depends on.
     *
     * @param leaving whether the operator is ending the drive
     * @param engineOff whether the driver needs the engine stopped at once
     */
    public record Facts(
            UnitState unit,
            TrackFlag track,
            VehicleFlag vehicle,
            boolean armed,
            boolean leaving,
            boolean atRest,
            boolean engineOff) {
        boolean yellow() {
            return track == TrackFlag.YELLOW || track == TrackFlag.CHEQUERED || vehicle == VehicleFlag.YELLOW;
        }

        boolean green() {
            return track == TrackFlag.GREEN || track == TrackFlag.WAVING_GREEN;
        }
    }

    public StackState state() {
        return state;
    }

    public void step(Facts facts, double time) {
        var next = next(facts);
        if (next != state && (state.underWay() || time - since >= DWELL)) {
            state = next;
            since = time;
        }
    }

    /** Begins anew, for a unit that has. An emergency is never left. */
    public void reset() {
        state = state == StackState.EMERGENCY_SHUTDOWN ? state : StackState.DEFAULT;
    }

    private StackState next(Facts facts) {
        boolean cranked = state.compareTo(StackState.CRANKING) >= 0 && state.compareTo(StackState.SHUTDOWN) < 0;
        if (facts.engineOff() || (state.underWay() && facts.vehicle() == VehicleFlag.PURPLE)) {
            return StackState.EMERGENCY_SHUTDOWN;
        } else if (cranked && facts.leaving() && facts.atRest()) {
            return StackState.SHUTDOWN;
        } else if (cranked && !facts.armed() && facts.atRest() && !facts.unit().engineRuns()) {
            return StackState.READY_TO_CRANK;
        }
        boolean held = facts.track() == TrackFlag.RED || facts.unit().engineRuns();
        boolean mayCrank = facts.armed()
                && (facts.vehicle() == VehicleFlag.ORANGE || facts.unit().engineRuns());
        return switch (state) {
            case DEFAULT -> held ? StackState.POWERED : state;
            case POWERED -> StackState.INITIALISED;
            case INITIALISED -> held ? StackState.ACTUATOR_TEST : state;
            case ACTUATOR_TEST -> held ? StackState.READY_TO_CRANK : state;
            case READY_TO_CRANK, SHUTDOWN -> mayCrank ? StackState.CRANKING : state;
            case CRANKING -> facts.unit().engineRuns() ? StackState.RACE_READY : state;
            case RACE_READY -> StackState.STARTING_TO_DRIVE;
            case STARTING_TO_DRIVE ->
                facts.armed() && facts.unit() == UnitState.DRIVING && (facts.yellow() || facts.green())
                        ? StackState.CAUTION
                        : state;
            case CAUTION, RACING, COORDINATED_STOP -> underWay(facts);
            case EMERGENCY_SHUTDOWN -> state;
        };
    }

    private StackState underWay(Facts facts) {
        if (!facts.armed() || facts.track() == TrackFlag.RED) {
            return StackState.COORDINATED_STOP;
        }
        return facts.yellow() ? StackState.CAUTION : facts.green() ? StackState.RACING : state;
    }
}
