package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The controllers in awkward conditions. The races share a campaign's worker, which saves starting Java for each. */
class ControlIT {
    private static final String CAMPAIGN = """
  profile: solo.yaml
  vary:
    case:
      heavy: {speed_limit_mps: 60, believed: {mass_scale: 1.15, cornering_stiffness_scale: 0.85}}
      light: {speed_limit_mps: 60, believed: {mass_scale: 0.85, cornering_stiffness_scale: 1.15}}
      delay-lqr: &delay {track: ims, speed_limit_mps: 70, car: {base: av21, steering: {delay_s: 0.1}}}
      delay-purepursuit: {<<: *delay, controller: purepursuit}
      ekf-lqr: &ekf {start: flying, localizer: ekf}
      ekf-purepursuit: {<<: *ekf, controller: purepursuit}
      candidates-lqr: &standing {cars: 2, laps: 1, start: standing}
      candidates-purepursuit: {<<: *standing, controller: purepursuit}
      lanes-lqr: {<<: *standing, planner: lanes}
      lanes-purepursuit: {<<: *standing, planner: lanes, controller: purepursuit}
      blocked:
        track: ims
        cars: 2
        obstacles: [{s_m: 2200, d_m: -5.5}, {s_m: 2200, d_m: -1.8}, {s_m: 2200, d_m: 1.8}, {s_m: 2200, d_m: 5.5}]
  """;

    private static Map<String, JsonNode> results;

    @BeforeAll
    static void race(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("solo.yaml"), "{track: lvms, cars: 1, laps: 3, planner: candidates, controller: lqr}");
        var run = Hotlap.run(
                "campaign",
                Files.writeString(folder.resolve("cases.yaml"), CAMPAIGN),
                "--out",
                folder.resolve("out"),
                "--workers",
                1);
        assertThat(run.status()).as(run.err()).isZero();
        results = Files.readAllLines(folder.resolve("out/results.jsonl")).stream()
                .map(Hotlap::parse)
                .collect(Collectors.toMap(row -> row.at("/varied/case").asText(), row -> row));
    }

    @ParameterizedTest
    @ValueSource(strings = {"heavy", "light"})
    void lqrHoldsTheLineWithAWrongIdeaOfTheCar(String idea) {
        var error = lineError(idea);
        System.out.println(idea + ": " + error);
        assertThat(error.get("mean").asDouble()).isLessThanOrEqualTo(0.10);
        assertThat(error.get("max").asDouble()).isLessThanOrEqualTo(0.40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lqr", "purepursuit"})
    void aTenthOfASecondOfSteeringDelayStartsNoWeave(String controller) {
        assertThat(lineError("delay-" + controller).get("max").asDouble()).isLessThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"candidates-lqr", "candidates-purepursuit", "lanes-lqr", "lanes-purepursuit"})
    void aStandingStartPullsAway(String stack) {
        Results.assertClean(results.get(stack));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lqr", "purepursuit"})
    void theEkfsLateYawRateStartsNoWeaveAtTopSpeed(String controller) {
        assertThat(lineError("ekf-" + controller).get("max").asDouble()).isLessThan(0.3);
    }

    @Test
    void aCarStopsShortOfABlockedRoad() {
        assertThat(results.get("blocked").get("cars")).hasSize(2).allSatisfy(car -> {
            assertThat(car.get("status").asText()).isEqualTo("stopped");
            assertThat(car.get("distance_m").asDouble()).isBetween(2100.0, 2195.0);
        });
    }

    private static JsonNode lineError(String name) {
        Results.assertClean(results.get(name));
        return results.get(name).at("/cars/0/line_error_m");
    }
}
