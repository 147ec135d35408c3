package org.hotlap.itests.ros;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The checks of a calibration on every track, from box and grid. {@link CalibrationIT} is its short form. */
class FirstMetresTrial {
    /** A red flag ends each race soon after the walk. */
    private static final String CAMPAIGN = """
            profile: "%s"
            across:
              track: [ims, lvms, texas, road]
              stop: {early: {events: [{at_s: 12, flag: red}]}}
            vary:
            """;

    private static final String RIGHT = """
              start: [standing, pit]
              stack:
                candidates: {planner: candidates, controller: lqr, seed: 1}
                lanes: {planner: lanes, controller: lqr, seed: 2}
                pursuit: {planner: candidates, controller: purepursuit, seed: 3}
                nmpc: {planner: nmpc, controller: nmpc, seed: 4}
                lidar: {detectors: clusters, seed: 5}
            """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> aRightOneIsAlwaysProven() {
        return Trials.wholeOnly(() -> assertThat(races("right", RIGHT))
                .hasSize(40)
                .allSatisfy(race -> {
                    assertThat(CalibrationIT.details(race, "safe-stop"))
                            .as("%s", race)
                            .containsOnly("red flag");
                    assertThat(CalibrationIT.details(race, "cleared"))
                            .as("%s", race)
                            .anyMatch(detail -> detail.contains("proven"));
                }));
    }

    @TestFactory
    Stream<DynamicTest> eachMistakeIsAlwaysNamed() {
        return Trials.wholeOnly(() -> {
            named("reversed", "reversed steering", "[pit, standing]", "{steering: {reversed: true}}");
            named("heading", "swapped antennas", "[pit, standing]", "{sensors: {heading: {yaw_deg: 180}}}");
            named(
                    "fixes",
                    "swapped antennas",
                    "[pit, standing]",
                    "{sensors: {gnss-top: {position_m: [0.3, 0.6, 0.55]}, gnss-bottom: {position_m: [-0.3, 0, 1.1]}}}");
            named("zero", "the car runs straight", "[pit, standing]", "{steering: {zero_deg: 1.5}}");
            named("survey", "shifted survey", "[pit]", "{gnss_offset_m: [0.7, 0, 0]}");
        });
    }

    private void named(String step, String name, String starts, String calibration) {
        var races = races(step, "  start: " + starts + "\n  mistake: {made: {calibration: " + calibration + "}}\n");
        assertThat(races).isNotEmpty().allSatisfy(race -> {
            assertThat(CalibrationIT.details(race, "safe-stop"))
                    .as("%s", race)
                    .anyMatch(detail -> detail.startsWith(name));
            assertThat(race.at("/cars/0/top_speed_mps").asDouble())
                    .as("%s", race)
                    .isLessThan(2.5);
        });
    }

    /** The campaign ends with status 0 only if no car has touched anything or left the track. */
    private List<JsonNode> races(String step, String varied) {
        return Trials.step("first-metres-" + step, () -> {
                    var file = folder.resolve(step + ".yaml");
                    AtomicFile.write(file, CAMPAIGN.formatted(CalibrationIT.PROFILE) + varied);
                    Hotlap.json("campaign", file, "--out", folder.resolve(step), "--workers", 1);
                    var results = new ObjectMapper().createArrayNode();
                    TextFile.read(folder.resolve(step).resolve("results.jsonl"), 16)
                            .lines()
                            .forEach(line -> results.add(new Hotlap.Run(0, line, "").json()));
                    return results;
                })
                .valueStream()
                .toList();
    }
}
