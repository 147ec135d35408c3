package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Races in which no car is told where it or any other is. The slowest starts first, so the others have to pass. */
class SightedRaceTrial {
    private static final String SENSES = """
            track: lvms
            localizer: ekf
            detectors: [pointpillars, {use: yolo, cameras: front}]
            tracker: kf
            """;

    @TempDir
    Path folder;

    @Test
    void threeCarsPassWithoutContactAlsoWithoutCamerasAndWithASlowLidar() {
        if (!Trials.full()) {
            checkOneCarWithBothFaults();
            return;
        }
        for (int seed = 1; seed <= 3; seed++) {
            checkThreeCars("healthy", seed, "");
            checkThreeCars("camera-loss", seed, onAllCars("camera-loss", 20));
            checkThreeCars("lidar-slow", seed, onAllCars("lidar-slow", 0));
        }
    }

    private void checkThreeCars(String name, int seed, String events) {
        var result = race("sighted-" + name + "-" + seed, SENSES + """
                laps: 2
                seed: %d
                cars:
                  - {name: slow, speed_limit_mps: 55}
                  - {name: middle, speed_limit_mps: 62}
                  - {name: fast, speed_limit_mps: 70}
                events: [%s]
                """.formatted(seed, events));
        assertClean(result, "fast", "middle", "slow");
    }

    private void checkOneCarWithBothFaults() {
        assertClean(race("sighted", SENSES + """
                laps: 1
                start: flying
                cars:
                  - {name: slow, speed_limit_mps: 62, detectors: [truth]}
                  - {name: fast, speed_limit_mps: 74}
                events:
                  - {at_s: 2, car: fast, fault: lidar-slow, for_s: 999}
                  - {at_s: 6, car: fast, fault: camera-loss, for_s: 999}
                """), "fast", "slow");
    }

    private static String onAllCars(String fault, int time) {
        return Stream.of("slow", "middle", "fast")
                .map(car -> "{at_s: %d, car: %s, fault: %s, for_s: 999}".formatted(time, car, fault))
                .collect(Collectors.joining(", "));
    }

    private JsonNode race(String name, String profile) {
        var file = folder.resolve(name + ".yaml");
        AtomicFile.write(file, profile);
        return Trials.step(name, () -> Hotlap.json("race", file));
    }

    private static void assertClean(JsonNode result, String... order) {
        assertThat(result.get("cars")).map(car -> car.get("name").asText()).containsExactly(order);
        assertThat(result.get("cars")).allSatisfy(car -> {
            assertThat(car.get("status").asText()).isEqualTo("finished");
            assertThat(car.get("collisions").asInt()).isZero();
            assertThat(car.get("off_track").asInt()).isZero();
        });
    }
}
