package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.Start;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GamepadIT {
    private final ClosedLoop loop = new ClosedLoop(
            ClosedLoop.Course.named("road"),
            1,
            List.of(ClosedLoop.Entry.of("ekf", "truth", "lanes").limitedTo(10)),
            Start.STANDING,
            List.of());

    @AfterEach
    void close() {
        loop.close();
    }

    private double speed() {
        return loop.simulation.truth(0).state().speed();
    }

    /** Holds the button, and returns the highest speed. It ends just after a sample. */
    private double hold(double seconds, double steer) {
        double most = 0;
        for (int tick = 0; tick <= seconds / Tick.PERIOD; tick++) {
            if (tick % 5 == 0) {
                loop.ask(0, new Request.Creep(steer, 1));
            }
            loop.driveUntil(() -> true, 1);
            most = Math.max(most, speed());
        }
        return most;
    }

    @Test
    void itMovesOnlyACarAtRestAtWalkingPaceAndSilenceStopsIt() {
        loop.driveFor(4);
        loop.ask(0, new Request.Stop());
        hold(8, 0);
        assertThat(speed()).as("a button that was pressed at speed").isLessThan(0.05);

        loop.driveFor(0.5);
        double yaw = loop.simulation.truth(0).state().pose().yaw();
        assertThat(hold(4, -0.5)).isBetween(0.9, 1.5);
        assertThat(Angles.between(yaw, loop.simulation.truth(0).state().pose().yaw()))
                .isLessThan(-0.1);

        double silence = loop.simulation.time();
        loop.driveUntil(() -> speed() < 0.05, 2);
        System.out.println("At rest after " + (loop.simulation.time() - silence) + " s of silence");
        assertThat(loop.simulation.time() - silence).isLessThan(0.3);

        loop.ask(0, new Request.Resume());
        loop.driveFor(5);
        assertThat(speed()).isGreaterThan(5);
        assertThat(loop.mishaps()).isEmpty();
        assertThat(loop.events)
                .extracting(DriverEvent::kind)
                .doesNotContain(DriverEvent.Kind.FALLBACK, DriverEvent.Kind.STRATEGY_FAILED);
    }

    @Test
    void aCarThatStandsForAnotherReasonThanTheOperatorsStopIsNotMoved() {
        loop.ask(0, new Request.LimitSpeed(0));
        loop.driveFor(2);

        assertThat(hold(2, 0)).isLessThan(0.05);
    }
}
