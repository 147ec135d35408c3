package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a recorded lap to a race on its map, with the real commands. The LiDAR is not where its calibration says, and fails to end each run early. */
class MapIT {
    @TempDir
    static Path folder;

    private static final String TURNED = "calibration.sensors.lidar={yaw_deg: 1, pitch_deg: -0.7}";

    private static Path lap;
    private static Path map;
    private static JsonNode built;

    @BeforeAll
    static void mapTheFirstMetres() {
        lap = folder.resolve("lap.mcap");
        map = folder.resolve("lvms.map");
        race("--localizer", "ekf", "--record", lap, "--set", TURNED, "--set", "events=[{at_s: 6, fault: lidar-loss}]");
        built = SharedHotlap.json("map", lap, "--out", map);
    }

    private static JsonNode race(Object... more) {
        var common = Stream.of(
                "race",
                "--track",
                "lvms",
                "--cars",
                1,
                "--speed-limit",
                30,
                "--detectors",
                "clusters",
                "--set",
                "first_metres=false");
        return SharedHotlap.json(Stream.concat(common, Stream.of(more)).toArray());
    }

    @Test
    void theReportSaysHowMuchIsMapped() throws IOException {
        assertThat(built.get("coverage").asDouble()).isBetween(0.05, 0.1);
        assertThat(built.get("bytes").asLong()).isEqualTo(Files.size(map));
        assertThat(built.at("/lidars/0/matching_share").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void aRaceOnTheMapCorrectsItsMountOutlastsGnssAndReplaysWithoutTheFile() throws IOException {
        var copy = Files.copy(map, folder.resolve("copy.map"));
        var recording = folder.resolve("race.mcap");
        var result = race(
                "--seed",
                2,
                "--localizer",
                "{use: lidar, map: '" + copy + "'}",
                "--record",
                recording,
                "--set",
                TURNED,
                "--set",
                "events=[{at_s: 3.5, fault: gnss-loss}, {at_s: 6, fault: lidar-loss}]");
        assertThat(result.get("events"))
                .filteredOn(event -> event.get("t_s").asDouble() < 6)
                .extracting(event -> event.get("detail").asText())
                .contains("no GNSS unit has a good fix")
                .anyMatch(detail -> detail.startsWith("lidar is turned"))
                .noneMatch(detail -> detail.matches(".*(uncertain|drifted|do not match).*"));

        Files.delete(copy);
        assertThat(SharedHotlap.json("replay", recording).get("identical").asBoolean())
                .isTrue();
    }

    @Test
    void aWrongCalibrationIsMeasuredByItsOwnLapAndAgainstTheMap() {
        var check = SharedHotlap.run("map", lap, "--check", map, "--json");
        assertThat(check.status()).isEqualTo(1);
        for (var report : List.of(built, check.json())) {
            assertThat(report.at("/lidars/0/yaw_deg").asDouble()).isCloseTo(0, within(0.3));
            assertThat(report.at("/lidars/0/pitch_deg").asDouble()).isCloseTo(0, within(0.3));
        }
    }

    @Test
    void mistakesAreNamed() {
        var blind = folder.resolve("blind.mcap");
        SharedHotlap.json(
                "race",
                "--track",
                "lvms",
                "--cars",
                1,
                "--record",
                blind,
                "--set",
                "events=[{at_s: 0, operator: stop}]");
        assertRefused("--detectors clusters", "map", blind, "--out", folder.resolve("none.map"));
        assertThat(folder.resolve("none.map")).doesNotExist();
        assertRefused("would overwrite", "map", lap, "--out", lap);
        assertRefused("either --out", "map", lap);
        assertRefused("needs a map", "race", "--localizer", "lidar");
        assertRefused("made on lvms", "race", "--track", "road", "--localizer", "{use: lidar, map: '" + map + "'}");
    }

    private static void assertRefused(String cause, Object... arguments) {
        var run = SharedHotlap.run(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
