package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hotlap.api.driving.Tick;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An attacker creeps past a defender that it sees only roughly, and so is alongside for seconds. */
class SideBySideIT {
    private static final int DEFENDER = 0;
    private static final int ATTACKER = 1;

    /** In m/s. */
    private static final double ROUND_SPEED = 55;

    private static final double ADVANTAGE = 2.5;

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "lanes", "nmpc"})
    void aPlannerNeverTakesTheCarAlongsideForOneAhead(String planner) {
        var entries = List.of(
                ClosedLoop.Entry.of("truth", "truth", "lanes").limitedTo(ROUND_SPEED),
                ClosedLoop.Entry.of("ekf", "truth", planner)
                        .limitedTo(ROUND_SPEED + ADVANTAGE)
                        .with(new SensorNoise(1, 8, 0.2, 0)));
        try (var loop = new ClosedLoop(ClosedLoop.Course.named("lvms"), 1, entries)) {
            var simulation = loop.simulation;
            simulation.show(DEFENDER, waving(VehicleFlag.DEFENDER));
            simulation.show(ATTACKER, waving(VehicleFlag.ATTACKER));
            double length = ClosedLoop.CAR.body().length();
            var alongside = new ArrayList<Double>();

            loop.driveUntil(
                    () -> {
                        double lead = simulation.distance(ATTACKER) - simulation.distance(DEFENDER);
                        if (lead > -length) {
                            alongside.add(simulation.truth(ATTACKER).state().speed());
                        }
                        return lead > length;
                    },
                    60);

            assertThat(simulation.distance(ATTACKER)).isGreaterThan(simulation.distance(DEFENDER) + length);
            assertThat(alongside.size() * Tick.PERIOD).as("seconds alongside").isGreaterThan(2);
            assertThat(Collections.min(alongside)).as("least speed").isGreaterThan(ROUND_SPEED + ADVANTAGE / 2);
            assertThat(loop.mishaps()).isEmpty();
        }
    }

    private static FlagCodes waving(VehicleFlag role) {
        return new FlagCodes(TrackFlag.WAVING_GREEN.code(), role.code(), ROUND_SPEED);
    }
}
