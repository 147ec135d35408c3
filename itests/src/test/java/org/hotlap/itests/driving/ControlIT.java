package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.hotlap.itests.Hotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1.15, 0.85", "0.85, 1.15"})
    void lqrHoldsTheLineWithAWrongIdeaOfTheCar(double mass, double stiffness) {
        var error = solo(
                "track: lvms\nspeed_limit_mps: 60\nbelieved: {mass_scale: " + mass + ", cornering_stiffness_scale: "
                        + stiffness + "}",
                "lqr");
        System.out.println("mass " + mass + ", stiffness " + stiffness + ": " + error);
        assertThat(error.get("mean").asDouble()).isLessThanOrEqualTo(0.10);
        assertThat(error.get("max").asDouble()).isLessThanOrEqualTo(0.40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lqr", "purepursuit"})
    void aTenthOfASecondOfSteeringDelayStartsNoWeave(String controller) {
        var error = solo("track: ims\nspeed_limit_mps: 70\ncar: {base: av21, steering: {delay_s: 0.1}}", controller);
        assertThat(error.get("max").asDouble()).isLessThan(0.3);
    }

    @ParameterizedTest
    @CsvSource({"candidates, lqr", "candidates, purepursuit", "lanes, lqr", "lanes, purepursuit"})
    void aStandingStartPullsAway(String planner, String controller) {
        Results.assertClean(Hotlap.json(
                "race",
                "--track",
                "lvms",
                "--cars",
                2,
                "--laps",
                1,
                "--start",
                "standing",
                "--planner",
                planner,
                "--controller",
                controller));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lqr", "purepursuit"})
    void theEkfsLateYawRateStartsNoWeaveAtTopSpeed(String controller) {
        assertThat(solo("track: lvms\nstart: flying\nlocalizer: ekf", controller)
                        .get("max")
                        .asDouble())
                .isLessThan(0.3);
    }

    @Test
    void aCarStopsShortOfABlockedRoad() {
        var result = Hotlap.json(
                "race",
                Results.profile(
                        folder,
                        "track: ims\ncars: 2\nobstacles: [{s_m: 2200, d_m: -5.5}, {s_m: 2200, d_m: -1.8}, {s_m: 2200, d_m: 1.8}, {s_m: 2200, d_m: 5.5}]"));
        assertThat(result.get("cars")).hasSize(2).allSatisfy(car -> {
            assertThat(car.get("status").asText()).isEqualTo("stopped");
            assertThat(car.get("distance_m").asDouble()).isBetween(2100.0, 2195.0);
        });
    }

    private com.fasterxml.jackson.databind.JsonNode solo(String yaml, String controller) {
        var result = Hotlap.json(
                "race", Results.profile(folder, yaml), "--cars", 1, "--laps", 3, "--controller", controller);
        Results.assertClean(result);
        return result.at("/cars/0/line_error_m");
    }
}
