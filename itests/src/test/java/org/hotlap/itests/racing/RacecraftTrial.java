package org.hotlap.itests.racing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Settings;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.cli.Json;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Passing and defending on real road courses, with default settings, on the EKF and noisy tracking. */
class RacecraftTrial {
    /** With this part of the grip, {@code candidates} laps about 3% slower than with its default. */
    private static final double THREE_PERCENT_SLOWER = 0.81;

    private static final String NOISY = "localizer: ekf, tracker: kf, noise: {objects: 2, misses: 0.1}";

    @Test
    void aCarThatIsSixSecondsALapQuickerWins() {
        var result =
                ProfileRace.trial("case-quicker-car-stuck", TestData.file("../cases/races/quicker-car-stuck.yaml"));

        assertThat(ProfileRace.incidents(result)).isEmpty();
        assertThat(result.at("/cars/0/name").asText()).isEqualTo("quick");
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "nmpc"})
    void aSlowerCarIsPassedWithinTwoLaps(String planner) {
        var runs = duels("pass-" + planner, Trials.size(1, 200), slower(0.78, false), planner, 2);

        System.out.printf(
                Locale.ROOT,
                "%s: %.0f%% passed, median loss %.2f s%n",
                planner,
                100 * share(runs, "passed"),
                median(runs, "lost_s"));
        assertThat(share(runs, "passed")).isGreaterThanOrEqualTo(0.95);
        assertThat(median(runs, "lost_s")).isLessThanOrEqualTo(Trials.size(4, 2));
    }

    @TestFactory
    Stream<DynamicTest> aDefenderStaysAheadTwiceAsLongButIsPassed() {
        return Trials.wholeOnly(() -> {
            for (String planner : List.of("candidates", "nmpc")) {
                var open = duels("open-" + planner, 70, slower(THREE_PERCENT_SLOWER, false), planner, 5);
                var defended = duels("defended-" + planner, 70, slower(THREE_PERCENT_SLOWER, true), planner, 5);

                System.out.printf(
                        Locale.ROOT,
                        "%s passes %.0f%% of the defenders, after %.0f s; the others after %.0f s%n",
                        planner,
                        100 * share(defended, "passed"),
                        median(defended, "ahead_s"),
                        median(open, "ahead_s"));
                assertThat(defended).allMatch(run -> run.get("penalties").asInt() == 0);
                assertThat(share(defended, "passed")).isGreaterThanOrEqualTo(0.7);
                assertThat(median(defended, "ahead_s")).isGreaterThanOrEqualTo(2 * median(open, "ahead_s"));
            }
        });
    }

    /** The whole trial has 5,040 car-laps. */
    @Test
    void sixCarsInReverseOrderRaceWithoutContactAndTheQuickestWins() {
        var cars = IntStream.range(0, 6)
                .mapToObj(i -> "{name: car" + i + ", planner: {use: candidates, grip_use: 0." + (78 + 3 * i) + "}}")
                .collect(Collectors.joining(", "));
        var results = IntStream.rangeClosed(1, Trials.size(1, 84))
                .mapToObj(seed -> race("reverse-" + seed, seed, Trials.size(1, 10), cars))
                .toList();

        long wins = results.stream()
                .filter(result -> result.at("/cars/0/name").asText().equals("car5"))
                .count();
        System.out.printf(Locale.ROOT, "The quickest wins %d of %d%n", wins, results.size());
        assertThat(results).flatMap(ProfileRace::incidents).isEmpty();
        assertThat(results)
                .flatMap(result -> result.get("cars").findValuesAsText("status"))
                .containsOnly("finished");
        if (Trials.full()) {
            assertThat((double) wins).isGreaterThanOrEqualTo(0.8 * results.size());
        }
    }

    @Test
    void aPackOfBothPlannersGetsThroughHairpinsWithoutIncident() {
        var cars = IntStream.range(0, 6)
                .mapToObj(i -> "{name: car" + i + ", planner: {use: " + (i % 2 == 0 ? "candidates" : "nmpc")
                        + ", grip_use: 0." + (78 + 3 * i) + "}}")
                .collect(Collectors.joining(", "));
        for (int seed = 1; seed <= Trials.size(1, 14); seed++) {
            assertThat(ProfileRace.incidents(race("mixed-" + seed, seed, Trials.size(1, 2), cars)))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates", "nmpc"})
    void noContactWithARuleBreakerIsOurFault(String planner) {
        var cars = "{name: breaker, planner: {use: sparring, grip_use: 0.8, blocks: illegal}}, {name: ours, planner: "
                + planner + "}";

        for (int seed = 1; seed <= Trials.size(1, 35); seed++) {
            var result = race("breaker-" + planner + "-" + seed, seed, Trials.size(1, 5), cars);

            assertThat(ProfileRace.incidents(result))
                    .as("seed %d", seed)
                    .noneMatch(event -> event.get("car").asText().equals("ours")
                            && event.get("kind").asText().equals("collision"));
        }
    }

    private static StrategyChoice slower(double gripUse, boolean defends) {
        return StrategyChoice.of("candidates")
                .withSettings(new Settings(Map.of("grip_use", gripUse, "defend", defends)));
    }

    /** None of them may have a contact or an excursion. */
    private static List<JsonNode> duels(String name, int count, StrategyChoice leader, String planner, int laps) {
        var runs = IntStream.rangeClosed(1, count)
                .mapToObj(seed -> Trials.step(
                        name + "-" + seed,
                        () -> figures(new Duel(circuit(seed), seed, leader, StrategyChoice.of(planner), laps))))
                .toList();
        assertThat(runs).allMatch(run -> run.get("mishaps").isEmpty());
        return runs;
    }

    private static JsonNode figures(Duel duel) {
        var outcome = duel.run();
        return Json.MAPPER.valueToTree(Map.of(
                "passed", outcome.passed(),
                "ahead_s", Math.min(outcome.passedAt(), outcome.endTime()),
                "lost_s", duel.timeLost(outcome),
                "mishaps", outcome.mishaps(),
                "penalties", outcome.penalties()));
    }

    private static JsonNode race(String name, int seed, int laps, String cars) {
        return Trials.step(
                name,
                () -> ProfileRace.run(ProfileRace.parse("{track: " + Circuits.track(circuit(seed)) + ", seed: " + seed
                        + ", laps: " + laps + ", " + NOISY + ", cars: [" + cars + "]}")));
    }

    private static String circuit(int seed) {
        return Circuits.NAMES.get(seed % Circuits.NAMES.size());
    }

    private static double share(List<JsonNode> runs, String key) {
        return runs.stream().filter(run -> run.get(key).asBoolean()).count() / (double) runs.size();
    }

    private static double median(List<JsonNode> runs, String key) {
        return runs.stream()
                .mapToDouble(run -> run.get(key).asDouble())
                .sorted()
                .toArray()[runs.size() / 2];
    }
}
