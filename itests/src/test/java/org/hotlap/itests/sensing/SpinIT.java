package org.hotlap.itests.sensing;

import org.hotlap.api.driving.Command;
import java.util.function.Function;
import java.util.List;
import org.hotlap.car.Maths;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

import org.hotlap.driver.journal.Request;
import org.hotlap.sim.world.Fault;

/**
 * The two spins of the papers. Each is driven twice: as the stack does it, and with its care for the tyres taken out,
 * so that the pedals follow a bare speed controller as they did in the papers' cars. The stack steers both times.
 */
class SpinIT {
    /** Of the bare controller: the pedal for each m/s of error. */
    private static final double GAIN = 0.5;

    private static Outing onTheWayIntoTurnOne(double speed) {
        return new Outing(Outing.Course.named("ims"), 1, List.of(Outing.Entry.of("ekf", "truth", "candidates").limitedTo(speed)));
    }

    /** In mid-turn, the operator asks for another speed. */
    private static List<String> askFor(Outing outing, double speed, boolean protectedByTheStack) {
        var simulation = outing.simulation;
        outing.driveUntil(() -> simulation.truth(0).state().yawRate() > 0.0031 * simulation.truth(0).state().speed(), 30);
        outing.drivers.get(0).request(new Request.LimitSpeed(speed));
        if (!protectedByTheStack) {
            outing.tamper(command -> {
                double pedal = Maths.clamp(GAIN * (speed - simulation.truth(0).state().speed()), -1, 1);
                return new Command(command.steer(), Math.max(0, pedal), Math.max(0, -pedal), command.gear());
            });
        }
        outing.driveFor(8);
        return outing.mishaps();
    }

    private static void assertSpinsOnlyUnprotected(Function<Boolean, List<String>> incident) {
        assertThat(incident.apply(true)).isEmpty();
        assertThat(incident.apply(false)).anyMatch(mishap -> mishap.endsWith("spun"));
    }

    @Test
    void raisingTheSpeedInATurnOnColdTyres() {
        assertSpinsOnlyUnprotected(protect -> {
            try (var outing = onTheWayIntoTurnOne(54)) {
                outing.simulation.inject(0, Fault.COLD_TYRES, Double.POSITIVE_INFINITY);
                return askFor(outing, 75, protect);
            }
        });
    }

    @Test
    void brakingHardInATurn() {
        assertSpinsOnlyUnprotected(protect -> {
            try (var outing = onTheWayIntoTurnOne(75)) {
                return askFor(outing, 20, protect);
            }
        });
    }
}
