package org.hotlap.itests.perception;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a recording to a data set, and from either to a score. */
class LabellingIT {
    @TempDir
    static Path folder;

    private static RecordedRace race;

    @BeforeAll
    static void recordARace() {
        race = RecordedRace.of(folder, 1, 1.5, "clusters");
    }

    @Test
    void detectorAndTrackerAreScoredAgainstTheOpponentsLogs() {
        var result = onRecording("evaluate", "--opponent", race.log(), "--detector", "pointpillars", "--tracker", "kf");
        for (String group : List.of("lidar", "tracker")) {
            var band = result.at("/sensors/" + group + "/bands/4");
            assertThat(band.get("cars").asInt()).as(group).isGreaterThan(40);
            assertThat(band.get("recall").asDouble()).as(group).isGreaterThan(0.8);
            assertThat(band.get("position_error_m").asDouble()).as(group).isLessThan(0.25);
        }
    }

    @Test
    void labelsFromATrackerAndFromALogBothFitTheirClouds() {
        onRecording("dataset", "--out", folder.resolve("logged"), "--every", 6, "--opponent", race.log());
        onRecording(
                "dataset",
                "--out",
                folder.resolve("tracked"),
                "--every",
                6,
                "--detector",
                "pointpillars",
                "--tracker",
                "kf");
        for (String name : List.of("logged", "tracked")) {
            var band = SharedHotlap.json("evaluate", folder.resolve(name), "--detector", "pointpillars")
                    .at("/sensors/lidar/bands/4");
            assertThat(band.get("cars").asInt()).as(name).isGreaterThan(6);
            assertThat(band.get("recall").asDouble()).as(name).isGreaterThan(0.9);
            assertThat(band.get("position_error_m").asDouble()).as(name).isLessThan(0.25);
        }
    }

    @Test
    void aLogThatIsLateMakesHardCasesWithPictures() {
        var out = folder.resolve("late");
        var result = onRecording(
                "dataset",
                "--out",
                out,
                "--every",
                10,
                "--opponent",
                race.log(),
                "--time-offset",
                0.2,
                "--detector",
                "pointpillars");
        assertThat(result.get("hard_cases").asInt())
                .isEqualTo(result.get("clouds").asInt())
                .isPositive();
        assertThat(out.resolve("review/hard-cases.csv"))
                .content()
                .contains("kitti/training/velodyne/000001.bin,lidar,", ",000.png");
        assertThat(out.resolve("review/000.png")).isNotEmptyFile();
    }

    @Test
    void aLogOfAnotherTimeIsRefused() {
        var run = SharedHotlap.run(
                "evaluate",
                race.recording(),
                "--car",
                "ours",
                "--opponent",
                race.log(),
                "--time-offset",
                900,
                "--detector",
                "clusters");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--time-offset");
    }

    @Test
    void aYoloFolderIsScoredWithoutPositions() {
        var out = folder.resolve("images");
        SharedHotlap.json("dataset", "--out", out, "--layout", "yolo", "--scenes", 3);
        var band = SharedHotlap.json("evaluate", out, "--detector", "yolo").at("/sensors/images/bands/4");
        assertThat(band.get("recall").asDouble()).isGreaterThan(0.7);
        assertThat(band.hasNonNull("position_error_m")).isFalse();
    }

    private static JsonNode onRecording(String command, Object... options) {
        return SharedHotlap.json(
                Stream.concat(Stream.of(command, race.recording(), "--car", "ours"), Stream.of(options))
                        .toArray());
    }
}
