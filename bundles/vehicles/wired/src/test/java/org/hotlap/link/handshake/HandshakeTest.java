package org.hotlap.link.handshake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.junit.jupiter.api.Test;

class HandshakeTest {
    private final Handshake handshake = new Handshake();
    private final List<Integer> codes = new ArrayList<>();
    private double time;

    @Test
    void aColdStartGoesThroughEveryStateAndWaitsForTheOperator() {
        hold(UnitState.STANDBY, TrackFlag.RED, VehicleFlag.ORANGE, false);
        assertThat(codes).containsExactly(255, 1, 2, 3, 4);
        hold(UnitState.STANDBY, TrackFlag.RED, VehicleFlag.ORANGE, true);
        hold(UnitState.ENGINE_RUNNING, TrackFlag.RED, VehicleFlag.ORANGE, true);
        hold(UnitState.DRIVING, TrackFlag.RED, VehicleFlag.NONE, true);
        assertThat(codes).endsWith(4, 5, 6, 7);
        hold(UnitState.DRIVING, TrackFlag.RED, VehicleFlag.YELLOW, true);
        hold(UnitState.DRIVING, TrackFlag.GREEN, VehicleFlag.NONE, true);
        hold(UnitState.DRIVING, TrackFlag.YELLOW, VehicleFlag.NONE, true);
        hold(UnitState.DRIVING, TrackFlag.RED, VehicleFlag.NONE, true);
        assertThat(codes).endsWith(9, 8, 10);
    }

    @Test
    void aHotStartNeedsNeitherRedNorOrange() {
        hold(UnitState.DRIVING, TrackFlag.GREEN, VehicleFlag.NONE, false);
        assertThat(handshake.state()).isEqualTo(StackState.READY_TO_CRANK);
        hold(UnitState.DRIVING, TrackFlag.GREEN, VehicleFlag.NONE, true);
        assertThat(codes).containsExactly(255, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void thePurpleFlagIsAnEmergencyThatIsNeverLeft() {
        hold(UnitState.DRIVING, TrackFlag.GREEN, VehicleFlag.NONE, true);
        hold(UnitState.DRIVING, TrackFlag.GREEN, VehicleFlag.PURPLE, true);
        handshake.reset();
        hold(UnitState.STANDBY, TrackFlag.RED, VehicleFlag.ORANGE, true);
        assertThat(codes).endsWith(9, 12);
    }

    private void hold(UnitState unit, TrackFlag track, VehicleFlag vehicle, boolean armed) {
        for (double end = time + 2; time < end; time += 0.01) {
            handshake.step(new Handshake.Facts(unit, track, vehicle, armed, false, true, false), time);
            if (codes.isEmpty()
                    || codes.get(codes.size() - 1) != handshake.state().code()) {
                codes.add(handshake.state().code());
            }
        }
    }
}
