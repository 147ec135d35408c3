package org.hotlap.itests.driving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.TestData;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ProfileRace;
import org.hotlap.track.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From the box and back, with every planner and for every reason. */
class PitLaneTrial {
    private static final double FORTY_MPH = 17.88;
    private static final List<String> THERE_AND_BACK = List.of(
            "leaving its box", "has joined the track", "coming in: chequered flag", "in the pit lane", "in its box");

    @TempDir
    Path folder;

    static Stream<String> tracks() {
        return Trials.size(Stream.of("texas"), Stream.of("ims", "lvms", "texas", "road", "{use: road, reverse: true}"));
    }

    @Test
    void anOutingEndsInTheBoxAndKeepsTheLimit() throws IOException {
        var trace = folder.resolve("trace.csv");
        var result = Hotlap.json("race", Hotlap.CHECKOUT.resolve("profiles/outing.yaml"), "--trace", trace);
        Results.assertClean(result);
        assertThat(stages(result, "red")).isEqualTo(THERE_AND_BACK);
        assertThat(result.findValuesAsText("kind")).contains("swap");
        var rows = Files.readAllLines(trace).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        var track = Tracks.load("lvms");
        // Between the tapers, the lane's middle is 5.5 m past the edge.
        assertThat(rows.stream()
                        .filter(row -> track.pastEdge(track.toRoad(pose(row))) > 5.49)
                        .filter(row ->
                                Math.abs(track.ahead(0, track.toRoad(pose(row)).s())) <= 220)
                        .mapToDouble(row -> Double.parseDouble(row[5]))
                        .max()
                        .orElseThrow())
                .isBetween(FORTY_MPH - 1, FORTY_MPH);
        var start = pose(rows.get(0));
        var end = pose(rows.get(rows.size() - 1));
        assertThat(Math.hypot(end.x() - start.x(), end.y() - start.y())).isLessThan(1);
    }

    @ParameterizedTest
    @MethodSource("tracks")
    void everyPlannerLeavesAndComesBack(String track) {
        var result = race("planners-" + track.replaceAll("\\W", ""), """
                track: %s
                start: pit
                laps: 1
                cars: [{name: a, planner: lanes, controller: purepursuit}, {name: b, planner: nmpc}, {name: c}]
                """.formatted(track));
        Results.assertClean(result);
        assertThat(List.of("a", "b", "c"))
                .allSatisfy(car -> assertThat(stages(result, car)).isEqualTo(THERE_AND_BACK));
    }

    @Test
    void carsComeInFromAPackForEachReasonAndOneRejoinsIt() {
        var result = race("reasons", """
                track: lvms
                laps: 4
                cars: [{name: called}, {name: first}, {name: flagged}, {name: dry}, {name: last, speed_limit_mps: 60}]
                events:
                  - {at_s: 5, car: called, operator: pit}
                  - {at_s: 5, car: flagged, vehicle_flag: black}
                  - {at_s: 35, car: dry, fault: low-fuel}
                  - {at_s: 85, car: called, operator: resume}
                """);
        assertThat(result.findValuesAsText("kind")).doesNotContain("collision", "off-track", "speeding", "fallback");
        assertThat(stages(result, "called"))
                .containsSubsequence("coming in: the operator's call", "in its box", "has joined the track");
        assertThat(stages(result, "flagged")).contains("coming in: black flag").endsWith("in its box");
        assertThat(stages(result, "dry")).contains("coming in: low fuel").endsWith("in its box");
        assertThat(result.get("cars").findValuesAsText("status"))
                .containsExactly("finished", "finished", "finished", "stopped", "stopped");
    }

    @Test
    void aSurveyTakesATeamsOwnPitLane() {
        var result =
                race("survey", """
                track:
                  use: "%s"
                  pit_lane:
                    entry_s_m: 2150
                    exit_s_m: 250
                    side: right
                    boxes_s_m: [60]
                    zones: [{from_s_m: 20, to_s_m: 100, speed_limit_mps: 8}]
                start: pit
                laps: 1
                cars: 1
                """.formatted(TestData.file("tracks/tumftm-racetrack-database/tracks/Norisring.csv")));
        Results.assertClean(result);
        assertThat(stages(result, "red")).isEqualTo(THERE_AND_BACK);
    }

    private JsonNode race(String name, String yaml) {
        return ProfileRace.trial("pits-" + name, Results.profile(folder, yaml));
    }

    private static List<String> stages(JsonNode result, String car) {
        return result.get("events")
                .valueStream()
                .filter(event -> event.get("kind").asText().equals("pit")
                        && event.get("car").asText().equals(car))
                .map(event -> event.get("detail").asText())
                .toList();
    }

    private static Pose pose(String[] row) {
        return Pose.level(Double.parseDouble(row[2]), Double.parseDouble(row[3]), Double.parseDouble(row[4]));
    }
}
