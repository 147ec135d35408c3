package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts outside the project rely on in {@code race} and {@code check}. */
class RaceIT {
    @TempDir
    static Path folder;

    private static Path profile;
    private static JsonNode result;
    private static List<String[]> trace;

    @BeforeAll
    static void race() throws IOException {
        Files.writeString(
                folder.resolve("ring.csv"),
                "# x_m,y_m,w_tr_right_m,w_tr_left_m\n"
                        + IntStream.range(0, 120)
                                .mapToObj(i -> (500 + 100 * Math.cos(i * Math.PI / 60)) + ","
                                        + 100 * Math.sin(i * Math.PI / 60) + ",7,7\n")
                                .collect(Collectors.joining()));
        profile = Files.writeString(folder.resolve("race.yaml"), """
                track: ring.csv
                laps: 5
                start: flying
                speed_limit_mps: 30
                cars: [{name: <script>}, {name: "=blue, b", speed_limit_mps: 25}]
                events: [{at_s: 5, car: <script>, swap: {controller: purepursuit}}]
                expect: {collisions: 0, finished: 2}
                """);
        result = Hotlap.json(
                "race",
                profile,
                "--laps",
                2,
                "--trace",
                folder.resolve("t.csv"),
                "--trace-hz",
                10,
                "--report",
                folder.resolve("r.html"));
        trace = Files.readAllLines(folder.resolve("t.csv")).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void theResultHasTheAgreedKeys() {
        assertThat(result.fieldNames())
                .toIterable()
                .contains("format", "seed", "track", "sim_s", "wall_s", "digest", "cars", "events");
        assertThat(result.at("/track/length_m").asDouble()).isCloseTo(2 * Math.PI * 100, within(1.0));
        var winner = result.at("/cars/0");
        assertThat(winner.fieldNames()).toIterable().contains("collisions", "off_track", "overtakes", "top_speed_mps");
        assertThat(winner.get("position").asInt()).isEqualTo(1);
        assertThat(winner.get("status").asText()).isEqualTo("finished");
        assertThat(winner.at("/timing_ms/planner").fieldNames()).toIterable().contains("p50", "p99", "max");
        assertThat(result.at("/events/0/t_s").asDouble()).isBetween(5.0, 6.0);
        assertThat(result.at("/events/0/detail").asText()).isEqualTo("controller: lqr to purepursuit");
        assertThat(result.get("bundles").findValuesAsText("name")).contains("control-lqr", "control-purepursuit");
        assertThat(result.get("leaders")).extracting(JsonNode::asText).containsExactly("<script>");
    }

    @Test
    void eachLapIsTimedAloneAndFitsTheSpeed() {
        assertThat(result.at("/cars/1/laps_s"))
                .hasSize(2)
                .allSatisfy(
                        lap -> assertThat(lap.asDouble()).isBetween(2 * Math.PI * 93 / 25.5, 2 * Math.PI * 107 / 24));
        // The gap opens at 5 m/s, a little more along the centre line, for as long as the winner races.
        double opened = 5 * result.at("/cars/0/finish_s").asDouble();
        assertThat(result.get("mean_spread_m").asDouble()).isBetween(opened / 2, opened / 2 + 50);
    }

    @Test
    void theTraceIsInTheTracksOwnCoordinatesAtItsRate() {
        assertThat(String.join(",", trace.get(0)))
                .isEqualTo("t_s,car,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,steer_rad,throttle,brake,gear");
        var first = trace.stream().filter(row -> row[1].equals("<script>")).toList();
        assertThat((double) first.size()).isCloseTo(10 * result.get("sim_s").asDouble(), within(1.5));
        assertThat(first)
                .allSatisfy(row -> assertThat(Math.hypot(Double.parseDouble(row[2]) - 500, Double.parseDouble(row[3])))
                        .isBetween(93.0, 107.0));
        assertThat(trace.get(2)[1]).isEqualTo("\"'=blue");
    }

    @Test
    void theReportStandsAloneAndKeepsNamesAsText() throws IOException {
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("&#60;script&#62;", "<svg", "Lap times", "Gap to the leader", "quickest lap")
                .doesNotContain("<script", " src=");
    }

    @Test
    void theSameSeedGivesTheSameDigestWhateverIsWrittenAndAnotherDoesNot() {
        assertThat(SharedHotlap.json("race", profile, "--laps", 2, "--record", folder.resolve("a.mcap"))
                        .get("digest"))
                .isEqualTo(result.get("digest"));
        assertThat(SharedHotlap.json("race", profile, "--laps", 2, "--seed", 2).get("digest"))
                .isNotEqualTo(result.get("digest"));
    }

    @Test
    void aRaceInWhichNobodyMovesEndsAndFailsItsExpectation() {
        var run = SharedHotlap.run("race", profile, "--speed-limit", 0, "--start", "standing");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("1 +<script> +stopped").contains("FAILED finished: expected 2, found 0");
    }

    @Test
    void aBlindCarsCrashIsTheLastThatIsSaidOfIt() throws IOException {
        var blind = Files.writeString(folder.resolve("blind.yaml"), """
                {track: ims, start: flying, cars: [{name: blind, detectors: none}],
                 obstacles: [{s_m: 200, d_m: -6}, {s_m: 200, d_m: -4}]}""");
        var crash = SharedHotlap.json("race", blind);
        assertThat(crash.at("/cars/0/status").asText()).isEqualTo("crashed");
        assertThat(crash.get("events").findValuesAsText("kind")).containsOnly("collision");
    }

    @Test
    void badInputGetsOneLineAndLeavesNoFile() throws IOException {
        var bad = Files.writeString(
                folder.resolve("bad.json"), "{\"cars\": [\n{\"name\": \"a\", \"controller\": \"lqe\"}]}");
        var run = SharedHotlap.run("race", bad, "--record", folder.resolve("none.mcap"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("bad.json:2: cars[0].controller:", "Did you mean \"lqr\"?");
        assertThat(folder.resolve("none.mcap")).doesNotExist();
    }

    @Test
    void anExampleIsValid() {
        assertThat(SharedHotlap.json("check", Hotlap.CHECKOUT.resolve("profiles/obstacles.yaml"))
                        .get("valid")
                        .asBoolean())
                .isTrue();
    }
}
