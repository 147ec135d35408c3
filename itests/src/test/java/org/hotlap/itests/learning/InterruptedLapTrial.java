package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.hotlap.cli.Json;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A flag, a stop or a stall at every half second of a lap, with a stack drawn at random. */
class InterruptedLapTrial {
    private static final List<String> EVENTS =
            List.of("flag: yellow", "flag: red", "operator: stop", "fault: engine-stall");
    /** For how many seconds the car is followed after the event. */
    private static final double AFTERMATH = 15;

    @ParameterizedTest
    @MethodSource("tracks")
    void noInterruptionTakesTheCarOffTheTrack(String track) {
        var plain = ProfileRace.solo(track, "laps: 1");
        double lap = plain.course().line(plain.cars().get(0).car()).lapTime();
        var random = new SplittableRandom(track.hashCode());
        var failures = new ArrayList<String>();
        for (double time = 2; time < lap + 2; time += Trials.size(13.5, 0.5)) {
            double at = time;
            String keys = "laps: 2, start: flying, " + ProfileRace.STACKS.get(random.nextInt(ProfileRace.STACKS.size()))
                    + ", events: [{at_s: " + at + ", " + EVENTS.get(random.nextInt(EVENTS.size())) + "}]";
            var incidents = Trials.step(
                            "interrupted-" + track + "-" + at,
                            () -> Json.MAPPER.valueToTree(Map.of(
                                    "incidents",
                                    ProfileRace.incidents(ProfileRace.run(
                                            ProfileRace.solo(track, keys), ProfileRace.eachTick(race -> {
                                                if (race.simulation().time() > at + AFTERMATH) {
                                                    race.abandon();
                                                }
                                            }))))))
                    .get("incidents");
            if (!incidents.isEmpty()) {
                failures.add(keys + ": " + incidents);
            }
        }
        assertThat(failures).isEmpty();
    }

    static List<String> tracks() {
        return Trials.size(List.of("road"), List.of("road", "Norisring", "Spielberg"));
    }
}
