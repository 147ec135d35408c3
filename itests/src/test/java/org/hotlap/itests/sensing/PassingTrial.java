package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules {@code passing} and {@code time-trial}, through the command line. Every car runs on its EKF. */
class PassingTrial {
    @TempDir
    Path folder;

    private Path profile(String keys) {
        var file = folder.resolve("event.yaml");
        AtomicFile.write(file, "{format: 1, localizer: ekf, " + keys + "}");
        return file;
    }

    private JsonNode compete(String name, String track, String rules, String red, String blue) {
        var file = profile(
                "track: %s, rules: %s, cars: [{name: red, %s}, {name: blue, %s}], expect: {collisions: 0, off_track: 0}"
                        .formatted(track, rules, red, blue));
        var passing = ProfileRace.trial("passing-" + name, file).get("passing");
        System.out.println("| " + name + " | " + passed(passing) + " | "
                + passing.get("outcome").asText() + " |");
        return passing;
    }

    /** The passes that were driven, not awarded. */
    private static List<String> passed(JsonNode passing) {
        return passing.get("attempts")
                .valueStream()
                .filter(attempt -> attempt.get("reason").asText().contains("the door closed"))
                .map(attempt -> attempt.get("attacker").asText() + " "
                        + attempt.get("defender_mph").asInt())
                .toList();
    }

    static Stream<List<String>> pairings() {
        var pairs = List.of(List.of("lanes", "candidates"), List.of("candidates", "nmpc"), List.of("nmpc", "lanes"));
        return Trials.size(
                Stream.of(List.of("lvms", "lanes", "candidates"), List.of("texas", "nmpc", "lanes")),
                Stream.of("lvms", "texas")
                        .flatMap(track -> pairs.stream().map(pair -> List.of(track, pair.get(0), pair.get(1)))));
    }

    @ParameterizedTest
    @MethodSource("pairings")
    void bothCarsPassADefenderAt150Mph(List<String> pairing) {
        String rules = Trials.size("{use: passing, round_speeds_mph: [150]}", "passing");
        var passing = compete(
                String.join("-", pairing),
                pairing.get(0),
                rules,
                "planner: " + pairing.get(1),
                "planner: " + pairing.get(2));
        assertThat(passed(passing)).contains("blue 150", "red 150");
    }

    @TestFactory
    Stream<DynamicTest> aRoundOnPointPillars() {
        return Trials.wholeOnly(() -> {
            String car = "planner: lanes, detectors: [pointpillars]";
            assertThat(passed(compete("pointpillars", "lvms", "{use: passing, round_speeds_mph: [150]}", car, car)))
                    .containsExactly("blue 150", "red 150");
        });
    }

    @Test
    void aCarThatIsTooSlowToPassLosesOnceTheOtherHasPassed() {
        var passing = compete(
                "too-slow",
                "lvms",
                "{use: passing, round_speeds_mph: [140]}",
                "planner: lanes",
                "speed_limit_mps: 62.8");
        assertThat(passed(passing)).containsExactly("red 140");
        assertThat(passing.get("winner").asText()).isEqualTo("red");
    }

    @Test
    void aCarThatLosesItsRadioStopsAndForfeits() {
        var result = ProfileRace.trial(
                "radio-loss",
                profile(
                        "track: lvms, rules: passing, cars: [{name: red}, {name: blue}], events: [{at_s: 3, car: blue, fault: radio-loss}]"));
        assertThat(result.at("/passing/outcome").asText()).isEqualTo("red wins: blue has stopped");
        assertThat(result.get("cars").findValuesAsText("status")).containsExactly("finished", "stopped");
    }

    @Test
    void threeCarsAreRefused() {
        var run = Hotlap.run("check", profile("rules: passing, cars: [{name: a}, {name: b}, {name: c}]"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("event.yaml", "two cars", "are 3");
    }

    @Test
    void aTimeTrialIsWonByTheQuickestLapAndNotByTheFirstOverTheLine() {
        var cars = ProfileRace.trial(
                        "time-trial",
                        profile("track: lvms, rules: time-trial, laps: 1, start: flying,"
                                + " cars: [{name: red, speed_limit_mps: 60}, {name: blue, speed_limit_mps: 60.3}]"))
                .get("cars");
        assertThat(cars.get(0).get("name").asText()).isEqualTo("blue");
        assertThat(cars.get(0).get("finish_s").asDouble())
                .isGreaterThan(cars.get(1).get("finish_s").asDouble());
    }
}
