package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.slots.journal.Request;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The localizer's bundle goes at racing speed and it has no fallback, so the host stops by dead reckoning. That can cost
 * the margin to the edge, so excursions are listed. A spin or the barrier fails the trial.
 */
class LocalizerLossTrial {
    private static final int PLACES = 20;

    /** From the flying start to the place, in metres. The EKF needs some ten seconds to learn the gyro's bias. */
    private static final double RUN_UP = 900;

    @ParameterizedTest
    @ValueSource(strings = {"lvms", "road"})
    void theCarComesToRestUndamaged(String track) {
        var whole = ClosedLoop.Course.named(track);
        var mishaps = new ArrayList<String>();
        for (int place : Trials.size(new int[] {3}, IntStream.range(0, PLACES).toArray())) {
            var course = whole.startingAt(place * whole.track().length() / PLACES - RUN_UP);
            try (var loop =
                    new ClosedLoop(course, place + 1, List.of(ClosedLoop.Entry.of("ekf", "truth", "candidates")))) {
                var simulation = loop.simulation;
                loop.driveUntil(() -> simulation.distance(0) > RUN_UP, 60);

                loop.ask(0, new Request.Withdraw("ekf", "its bundle has gone"));
                loop.driveUntil(() -> simulation.truth(0).state().speed() == 0, 20);

                assertThat(simulation.truth(0).state().speed())
                        .as("at place %d", place)
                        .isZero();
                loop.mishaps().forEach(mishap -> mishaps.add("place " + place + ": " + mishap));
            }
        }
        System.out.println("| " + track + " | " + mishaps + " |");
        assertThat(mishaps).allMatch(mishap -> mishap.contains(" edge "));
    }
}
