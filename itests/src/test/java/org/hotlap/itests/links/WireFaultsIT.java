package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.itests.Hotlap;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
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
        try (var link = new InMemoryLink(DBC, hot, false)) {
            double grid = link.simulation.distance(0);
            link.run(5);
            assertThat(link.simulation.distance(0)).isCloseTo(grid, within(0.01));
            assertThat(link.emulator.states()).isEqualTo("ct_state 4, sys_state " + (hot ? 9 : 19));
            link.car.arm();
            link.run(5);
            assertThat(link.emulator.states()).isEqualTo("ct_state 9, sys_state 9");
            assertThat(link.speed()).isGreaterThan(15);
        }
    }

    @Test
    void aStackThatOnlyListensPlansAndSendsNothing() {
        try (var link = new InMemoryLink(DBC, true, true)) {
            link.car.arm();
            link.run(3);
            assertThat(link.driver.snapshot().orElseThrow().plan().orElseThrow().path())
                    .anyMatch(point -> point.speed() > 5);
            assertThat(link.sent).isEmpty();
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
        try (var link = cornering()) {
            link.emulator.inject(fault, 12);
            link.run(0.4);
            assertThat(link.details(DriverEvent.Kind.SAFE_STOP)).anyMatch(detail -> detail.startsWith(name));
            link.run(17);
            assertThat(link.speed()).isLessThan(0.1);
            assertThat(link.simulation.incidents()).isEmpty();
            link.car.arm();

            link.run(6);
            assertThat(link.speed()).as("%s", link.driver.status().concerns()).isGreaterThan(5);
        }
    }

    /** A milliradian of steering is metres over such a stop, so the stack believes the exact car file here. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 12})
    void aCarThatIsNotHeardAtAllStopsOnItsModelAndFindsItselfAgain(double seconds) {
        try (var link = cornering("thermal")) {
            link.silenceEverything(seconds);
            link.run(15);
            assertThat(link.speed()).isLessThan(0.1);
            assertThat(link.simulation.incidents()).isEmpty();
            link.car.arm();
            link.run(6);
            assertThat(link.speed()).as("%s", link.driver.status().concerns()).isGreaterThan(5);
        }
    }

    @Test
    void lateFixesAreNamedAndLeftUnusedSoThatTheCarStopsByDeadReckoning() {
        try (var link = cornering()) {
            link.emulator.inject(WireFault.LATE_MESSAGE, Double.POSITIVE_INFINITY);
            for (int seconds = 0; seconds < 90 && link.speed() >= 0.1; seconds++) {
                link.run(1);
            }
            assertThat(link.details(DriverEvent.Kind.WARNING)).contains("gnss-top arrives too late to be used");
            assertThat(link.details(DriverEvent.Kind.SAFE_STOP)).anyMatch(reason -> reason.contains("too uncertain"));
            assertThat(link.speed()).isLessThan(0.1);
            assertThat(link.simulation.incidents()).isEmpty();
        }
    }

    @Test
    void malformedFramesAreNamedAndDroppedAndTheCarDrivesOn() {
        try (var link = cornering()) {
            link.emulator.inject(WireFault.MALFORMED_MESSAGE, 2);
            link.run(4);
            assertThat(link.details(DriverEvent.Kind.WARNING))
                    .anyMatch(detail -> detail.startsWith("a malformed message on Actuators"));
            assertThat(link.details(DriverEvent.Kind.SAFE_STOP)).isEmpty();
            assertThat(link.speed()).isGreaterThan(60);
        }
    }

    @Test
    void aStuckThrottleIsAnEmergencyShutdown() {
        try (var link = cornering()) {
            link.simulation.inject(0, Fault.STUCK_THROTTLE, Double.POSITIVE_INFINITY);
            link.car.disarm();
            link.run(25);
            assertThat(link.emulator.states()).startsWith("ct_state 12");
            assertThat(link.speed()).isLessThan(0.1);
            assertThat(link.simulation.incidents()).isEmpty();
        }
    }

    private static InMemoryLink cornering() {
        return cornering("online");
    }

    private static InMemoryLink cornering(String estimator) {
        var link = new InMemoryLink(DBC, false, false);
        link.run(2);
        var unused = link.driver.request(new Request.Swap(Slot.ESTIMATOR, StrategyChoice.of(estimator)));
        link.car.arm();
        while (link.speed() < 62 || link.simulation.truth(0).state().yawRate() < 0.2) {
            link.run(0.1);
            assertThat(link.simulation.time()).as("%s", link.events).isLessThan(60);
        }
        link.events.clear();
        return link;
    }
}
