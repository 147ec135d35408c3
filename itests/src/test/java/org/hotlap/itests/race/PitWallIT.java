package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pit wall in Chromium. The steps, and what each must show, are in js/browser.cjs. */
class PitWallIT {
    @TempDir
    Path folder;

    @BeforeEach
    void needsABrowser() {
        Tools.required("HOTLAP_CHROMIUM");
    }

    @Test
    void anEngineerWatchesSwapsAndStopsACarAndThatReplays() throws IOException, InterruptedException {
        var profile = Files.writeString(
                folder.resolve("live.yaml"),
                "cars: [<script>]\nspeed_limit_mps: 15\nspeed_ceiling_mps: 60\nevents: [{at_s: 0, fault: cold-tyres}]");
        var recording = folder.resolve("live.mcap");
        try (var race = new Running("race", profile, "--watch", "--record", recording)) {
            Tools.node("browser.cjs", "live", race.address());
        }
        assertThat(SharedHotlap.json("replay", recording).get("identical").asBoolean())
                .isTrue();
    }

    @Test
    void withThirtyPercentOfPacketsLostThePageWorksAndAStopArrives() throws IOException, InterruptedException {
        var profile = Files.writeString(folder.resolve("lossy.yaml"), "cars: [<script>]\nspeed_limit_mps: 15");
        var key = Files.writeString(folder.resolve("radio.key"), "5a".repeat(32));
        try (var race = new Running("race", profile, "--radio", "127.0.0.1:0", "--radio-key", key);
                var air = new LossyRelay(race.radio().address(), 0.3);
                var wall = new Running(
                        "pitwall", "--radio", "127.0.0.1:" + air.address().getPort(), "--radio-key", key)) {
            assertThat(Tools.node("browser.cjs", "lossy", wall.address()).err()).isEmpty();
        }
    }

    @Test
    void aRaceIsWatchedToItsEndAndThenScrubbedAndDebriefed() throws IOException, InterruptedException {
        // An ellipse of 150 m, so that a race in real time is short.
        Files.writeString(
                folder.resolve("short.csv"),
                IntStream.range(0, 100)
                        .mapToDouble(i -> i * Math.PI / 50)
                        .mapToObj(angle -> 28 * Math.cos(angle) + "," + 20 * Math.sin(angle))
                        .collect(Collectors.joining("\n", "x_m,y_m\n", "\n")));
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: {use: short.csv, width_m: 10, corners: {T1: </script>}}
                laps: 2
                speed_limit_mps: 10
                speed_ceiling_mps: 10
                cars: [<script>, blue, red]
                events: [{at_s: 1, speed_limit_mps: 13}, {at_s: 6, car: blue, swap: {controller: purepursuit}}]
                """);
        var recording = folder.resolve("race.mcap");
        JsonNode shown;
        JsonNode result;
        try (var race = new Running("race", profile, "--watch", "--record", recording, "--json")) {
            shown = Tools.node("browser.cjs", "finish", race.address()).json();
            result = race.result();
        }
        double winner = result.at("/cars/0/finish_s").asDouble();
        assertThat(shown).zipSatisfy(result.get("cars"), (row, car) -> {
            assertThat(row.get(1).asText()).isEqualTo(car.get("name").asText());
            assertThat(row.get(2).asText().replace("winner", "0"))
                    .matches(gap -> Math.abs(Double.parseDouble(gap)
                                    - car.get("finish_s").asDouble()
                                    + winner)
                            < 0.001);
            assertThat(row.get(3).asDouble()).isCloseTo(car.at("/laps_s/1").asDouble(), within(0.001));
        });

        try (var wall = new Running("pitwall", recording)) {
            assertThat(Tools.node("browser.cjs", "recording", wall.address()).json())
                    .isEqualTo(shown);
        }
        var page = folder.resolve("debrief.html");
        var debrief = SharedHotlap.json(
                "debrief", recording, "--car", result.at("/cars/0/name").asText(), "--against", "red", "--out", page);
        assertThat(debrief.at("/laps/1/time_s").asDouble())
                .isCloseTo(result.at("/cars/0/laps_s/1").asDouble(), within(0.01));
        Tools.node("browser.cjs", "debrief", page.toUri());
    }
}
