package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.hotlap.driver.journal.DriverEvent;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.world.Fault;
import org.hotlap.vehicle.link.WireFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Arming, and what goes wrong on the wires, in lock-step. {@link LinkFaultsTrial} has the same between processes. */
class WireFaultsIT {
    private static final Path DBC = Hotlap.CHECKOUT.resolve("profiles/link/rehearsal.dbc");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCarStaysWhereItIsUntilItIsArmed(boolean hot) {
        try (var loom = new Loom(DBC, hot, false)) {
            double grid = loom.simulation.distance(0);
            loom.run(5);
            assertThat(loom.simulation.distance(0)).isCloseTo(grid, within(0.01));
            assertThat(loom.standIn.states()).isEqualTo("ct_state 4, sys_state " + (hot ? 9 : 19));
            loom.car.arm();
            loom.run(5);
            assertThat(loom.standIn.states()).isEqualTo("ct_state 9, sys_state 9");
            assertThat(loom.speed()).isGreaterThan(15);
        }
    }

    @Test
    void aStackThatOnlyListensPlansAndSendsNothing() {
        try (var loom = new Loom(DBC, true, true)) {
            loom.car.arm();
            loom.run(3);
            assertThat(loom.driver.outlook().orElseThrow().plan().orElseThrow().path())
                    .anyMatch(point -> point.speed() > 5);
            assertThat(loom.sent).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FROZEN_COUNTER, the counter steering_motor_fdbk_counter is frozen",
        "SILENT_BUS, the bus is silent",
        "CLOCK_STEP, the GPS clock has stepped by -1.0 s",
        "FROZEN_VALUES, gnss-top repeats frozen values with fresh stamps",
        "PEER_RESTART, the drive-by-wire unit has restarted"
    })
    void aFaultInACornerIsNamedAndStopsTheCarUntilItIsArmedAgain(WireFault fault, String name) {
        try (var loom = cornering()) {
            loom.standIn.tamper(fault, 12);
            loom.run(0.4);
            assertThat(loom.details(DriverEvent.Kind.SAFE_STOP)).anyMatch(detail -> detail.startsWith(name));
            loom.run(17);
            assertThat(loom.speed()).isLessThan(0.1);
            assertThat(loom.simulation.incidents()).isEmpty();
            loom.car.arm();

            loom.run(6);
            assertThat(loom.speed()).as("%s", loom.driver.status().concerns()).isGreaterThan(5);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 12})
    void aCarThatIsNotHeardAtAllStopsOnItsModelAndFindsItselfAgain(double seconds) {
        try (var loom = cornering()) {
            loom.silenceEverything(seconds);
            loom.run(15);
            assertThat(loom.speed()).isLessThan(0.1);
            assertThat(loom.simulation.incidents()).isEmpty();
            loom.car.arm();
            loom.run(6);
            assertThat(loom.speed()).as("%s", loom.driver.status().concerns()).isGreaterThan(5);
        }
    }

    @Test
    void lateFixesAreNamedAndLeftUnusedSoThatTheCarStopsByDeadReckoning() {
        try (var loom = cornering()) {
            loom.standIn.tamper(WireFault.LATE_MESSAGE, Double.POSITIVE_INFINITY);
            loom.run(15);
            assertThat(loom.details(DriverEvent.Kind.WARNING)).contains("gnss-top arrives too late to be used");
            assertThat(loom.speed()).isLessThan(0.1);
            assertThat(loom.simulation.incidents()).isEmpty();
        }
    }

    @Test
    void malformedFramesAreNamedAndDroppedAndTheCarDrivesOn() {
        try (var loom = cornering()) {
            loom.standIn.tamper(WireFault.MALFORMED_MESSAGE, 2);
            loom.run(4);
            assertThat(loom.details(DriverEvent.Kind.WARNING))
                    .anyMatch(detail -> detail.startsWith("a malformed message on Actuators"));
            assertThat(loom.details(DriverEvent.Kind.SAFE_STOP)).isEmpty();
            assertThat(loom.speed()).isGreaterThan(60);
        }
    }

    @Test
    void aStuckThrottleIsAnEmergencyShutdown() {
        try (var loom = cornering()) {
            loom.simulation.inject(0, Fault.STUCK_THROTTLE, Double.POSITIVE_INFINITY);
            loom.car.disarm();
            loom.run(25);
            assertThat(loom.standIn.states()).startsWith("ct_state 12");
            assertThat(loom.speed()).isLessThan(0.1);
            assertThat(loom.simulation.incidents()).isEmpty();
        }
    }

    private static Loom cornering() {
        var loom = new Loom(DBC, false, false);
        loom.run(2);
        loom.car.arm();
        while (loom.speed() < 62 || loom.simulation.truth(0).state().yawRate() < 0.2) {
            loom.run(0.1);
            assertThat(loom.simulation.time()).as("%s", loom.events).isLessThan(60);
        }
        loom.events.clear();
        return loom;
    }
}
