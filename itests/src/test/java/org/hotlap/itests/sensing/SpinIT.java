package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.hotlap.api.driving.Command;
import org.hotlap.car.Engine;
import org.hotlap.car.Maths;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The two spins of the papers. Each is driven twice: as the stack does it, and with its care for the tyres taken out,
 * so that pedals and gears follow a bare speed controller as in the papers' cars. The stack steers both times.
 */
class SpinIT {
    /** Of the bare controller: the pedal for each m/s of error. */
    private static final double GAIN = 0.5;

    private static ClosedLoop alone(String track, double speed) {
        return new ClosedLoop(
                ClosedLoop.Course.named(track),
                1,
                List.of(ClosedLoop.Entry.of("ekf", "truth", "candidates").limitedTo(speed)));
    }

    /** Once the car turns with so many m/s², the operator asks for another speed. */
    private static List<String> askFor(ClosedLoop loop, double turning, double speed, boolean protectedByTheStack) {
        var simulation = loop.simulation;
        loop.driveUntil(() -> Math.abs(simulation.truth(0).state().ay()) > turning, 40);
        loop.ask(0, new Request.LimitSpeed(speed));
        if (!protectedByTheStack) {
            var engine = new Engine(ClosedLoop.CAR);
            loop.tamper(command -> {
                double now = simulation.truth(0).state().speed();
                double pedal = Maths.clamp(GAIN * (speed - now), -1, 1);
                return new Command(command.steer(), Math.max(0, pedal), Math.max(0, -pedal), engine.strongestGear(now));
            });
        }
        loop.driveFor(6);
        return loop.mishaps();
    }

    private static void assertLostOnlyUnprotected(Function<Boolean, List<String>> incident) {
        assertThat(incident.apply(true)).isEmpty();
        assertThat(incident.apply(false))
                .anyMatch(mishap -> mishap.endsWith("spun") || mishap.contains("hit the barrier"));
    }

    @Test
    void raisingTheSpeedInATurnOnColdTyres() {
        assertLostOnlyUnprotected(protect -> {
            try (var loop = alone("road", 20)) {
                loop.simulation.inject(0, Fault.COLD_TYRES, Double.POSITIVE_INFINITY);
                return askFor(loop, 5, 29, protect);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "lanes", "nmpc"})
    void theCarBehindAvoidsOneThatSpins(String planner) {
        var entry = ClosedLoop.Entry.of("ekf", "truth", planner).limitedTo(75);
        try (var loop = new ClosedLoop(ClosedLoop.Course.named("ims"), 1, List.of(entry, entry))) {
            loop.driveUntil(() -> Math.abs(loop.simulation.truth(0).state().ay()) > 13, 40);
            loop.simulation.inject(0, Fault.SPIN, 2);
            loop.driveFor(6);

            assertThat(loop.mishaps())
                    .anyMatch(mishap -> mishap.endsWith("car0 spun"))
                    .noneMatch(mishap -> mishap.contains("car1"));
        }
    }

    @Test
    void brakingHardInATurn() {
        assertLostOnlyUnprotected(protect -> {
            try (var loop = alone("ims", 75)) {
                return askFor(loop, 13, 20, protect);
            }
        });
    }
}
