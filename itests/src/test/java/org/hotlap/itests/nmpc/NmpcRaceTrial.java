package org.hotlap.itests.nmpc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NMPC in traffic at Indianapolis. */
class NmpcRaceTrial {
    @TempDir
    Path folder;

    @Test
    void threeNmpcCarsBeatThreeCandidateCarsWithoutContact() {
        int laps = Trials.size(2, 20);
        var results = IntStream.rangeClosed(1, Trials.size(1, 10))
                .mapToObj(seed -> race(
                        "nmpc-mixed-" + seed,
                        seed,
                        laps,
                        "rolling",
                        IntStream.range(0, 6)
                                .mapToObj(place -> (place + seed) % 2 == 0
                                        ? car("nmpc" + place, "nmpc")
                                        : car("candidates" + place, "candidates"))))
                .toList();
        double nmpc = mean(results, "nmpc", car -> car.get("position").asDouble());
        double candidates =
                mean(results, "candidates", car -> car.get("position").asDouble());
        System.out.printf(Locale.ROOT, "Mean position: nmpc %.2f, candidates %.2f%n", nmpc, candidates);
        results.forEach(Races::assertClean);
        if (Trials.full()) {
            assertThat(nmpc).isLessThan(candidates);
        }
    }

    private JsonNode race(String name, int seed, int laps, String start, Stream<String> cars) {
        var profile = folder.resolve(name + ".yaml");
        AtomicFile.write(profile, "format: 1\ntrack: ims\ncars:\n" + cars.collect(Collectors.joining()));
        return ProfileRace.trial(name, profile, "--seed", seed, "--laps", laps, "--start", start);
    }

    private static String car(String name, String planner) {
        return "  - {name: " + name + ", planner: " + planner + ", controller: lqr}\n";
    }

    private static double mean(List<JsonNode> results, String name, ToDoubleFunction<JsonNode> figure) {
        return results.stream()
                .flatMap(result -> Races.cars(result).stream())
                .filter(car -> car.get("name").asText().startsWith(name))
                .mapToDouble(figure)
                .average()
                .orElseThrow();
    }
}
