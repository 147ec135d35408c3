package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapFile;
import org.hotlap.replay.Scans;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records a race with swaps, faults and clouds, and then uses the recording. */
class RecordingIT {
    @TempDir
    static Path folder;

    private static Path recording;
    private static JsonNode result;

    @BeforeAll
    static void record() throws IOException {
        var track = Files.writeString(
                folder.resolve("ring.csv"),
                "# x_m,y_m,w_tr_right_m,w_tr_left_m\n"
                        + IntStream.range(0, 90)
                                .mapToObj(i -> 60 * Math.cos(i * Math.PI / 45) + "," + 60 * Math.sin(i * Math.PI / 45)
                                        + ",7,7\n")
                                .collect(Collectors.joining()));
        var profile = Files.writeString(folder.resolve("race.yaml"), """
                track: ring.csv
                laps: 1
                start: flying
                speed_limit_mps: 22
                believed: {mass_scale: 1.07}
                zones: [{from_s_m: 100, to_s_m: 150, grip_use: 0.9}]
                cars: [{name: red, localizer: ekf, detectors: [truth, radar]}, blue]
                events:
                  - {at_s: 1, car: red, swap: {detectors: [radar, clusters]}}
                  - {at_s: 1.5, car: red, swap: {detectors: [radar]}}
                  - {at_s: 3, car: red, swap: {controller: purepursuit}}
                  - {at_s: 4, car: red, fault: gnss-degraded, for_s: 2}
                  - {at_s: 6, stop_bundle: control-purepursuit}
                  - {at_s: 8, speed_limit_mps: 20}
                  - {at_s: 9, zones: [{from_s_m: 300, to_s_m: 20, speed_limit_mps: 18}]}
                """);
        recording = folder.resolve("run.mcap");
        result = Hotlap.json("race", profile, "--record", recording);
        Files.delete(track);
    }

    @Test
    void aReplayGivesTheSameCommandsWithoutTheTracksFile() {
        assertThat(result.get("events").findValuesAsText("kind")).contains("swap", "fault", "fallback", "operator");
        var replay = SharedHotlap.json("replay", recording);
        assertThat(replay.get("identical").asBoolean()).isTrue();
        assertThat(replay.at("/cars/0/ticks").asLong())
                .isEqualTo(Math.round(result.get("sim_s").asDouble() * 100));
    }

    @Test
    void anotherControllerPartsAtTheCommandAndNotBefore() throws IOException {
        var run = SharedHotlap.run(
                "replay",
                recording,
                "--car",
                "blue",
                "--controller",
                "purepursuit",
                "--out",
                folder.resolve("pairs.csv"),
                "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("identical").asBoolean()).isFalse();
        assertThat(run.json().at("/cars/0/partings/0/output").asText()).isEqualTo("command");
        assertThat(run.json().at("/cars/0/differences/steer_rad/max").asDouble())
                .isPositive();
        assertThat(Files.readAllLines(folder.resolve("pairs.csv")))
                .hasSize(run.json().at("/cars/0/ticks").asInt() + 1);
    }

    @Test
    void foxglovesReaderAndRosbagsDecodeEveryMessage() {
        var ours = new HashMap<String, Long>();
        try (var file = McapFile.open(recording)) {
            ours.putAll(file.counts());
        }
        assertThat(ours).containsKeys("/red/sensors/imu", "/red/odometry", "/tf", "/events");
        try (var bag = Bag.open(recording)) {
            assertThat(Scans.topics(bag)).containsValue(Sensor.Kind.LIDAR);
        }
        for (var theirs : List.of(Tools.node("count.cjs", recording), Tools.rosbags("count.py", recording))) {
            assertThat(theirs.json().properties().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, count -> count.getValue().asLong())))
                    .isEqualTo(ours);
        }
    }

    @Test
    void detectAndDatasetReadItsClouds() {
        var found = SharedHotlap.json("detect", recording, "--detector", "clusters");
        assertThat(found.findValues("label")).isNotEmpty();

        var out = folder.resolve("labelled");
        SharedHotlap.json("dataset", "--out", out, "--detector", "clusters", recording);
        assertThat(out).isDirectoryRecursivelyContaining("glob:**.bin");
    }

    @Test
    void onlyThePlannerInChargeDrawsItsPaths() throws IOException {
        var file = folder.resolve("nmpc.mcap");
        var csv = folder.resolve("paths.csv");
        SharedHotlap.json(
                "race",
                "--track",
                "lvms",
                "--cars",
                1,
                "--laps",
                1,
                "--planner",
                "{use: nmpc, fallback: candidates}",
                "--record",
                file);
        SharedHotlap.json("export", file, "--topic", "/pitwall/paths", "--out", csv);
        assertThat(Files.readString(csv)).contains("paths:plan").doesNotContain("paths:free");
    }

    @Test
    void aRecordingIsNeverReplaced() throws IOException {
        long size = Files.size(recording);
        var run = SharedHotlap.run("race", "--record", recording);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("never replaces");
        assertThat(recording).hasSize(size);
    }

    @Test
    void aDamagedChunkIsNamed() throws IOException {
        byte[] bytes = Files.readAllBytes(recording);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 100_000, (byte) 7);
        var run = SharedHotlap.run("replay", Files.write(folder.resolve("damaged.mcap"), bytes), "--car", "blue");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("damaged.mcap: damaged at byte");
    }

    @Test
    void aSplitRecordingIsOneUntilAPartIsMissing() throws IOException {
        var first = folder.resolve("split.mcap");
        var race = SharedHotlap.json(
                "race", "--cars", 1, "--laps", 1, "--track", "lvms", "--record", first, "--split-mb", 0.5);
        assertThat(race.at("/recording/files").size()).isGreaterThan(2);
        var table = folder.resolve("split.csv");
        assertThat(SharedHotlap.json("export", first, "--out", table)
                        .get("rows")
                        .asLong())
                .isEqualTo(Math.round(race.get("sim_s").asDouble() * 100));
        Files.delete(folder.resolve("split.2.mcap"));
        var replay = SharedHotlap.run("replay", first);
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out())
                .contains("commands are the recorded ones", "split.2.mcap, is missing", "Not identical");
    }

    @Test
    void aFullDiskEndsTheRecordingAndNotTheRace() {
        var command = Hotlap.command(
                "race", "--cars", 1, "--laps", 1, "--track", "lvms", "--record", folder.resolve("full.mcap"), "--json");
        command.command().addAll(0, List.of("bash", "-c", "ulimit -f 1500 && exec \"$@\"", "limited"));
        var run = Hotlap.run(command);
        assertThat(run.json().at("/recording/failure").asText()).isNotEmpty();
        assertThat(run.json().at("/cars/0/status").asText()).isEqualTo("finished");
    }

    @Test
    void aRunInRealTimeReplaysExactlyAndSurvivesBeingKilled() throws IOException, InterruptedException {
        var killed = folder.resolve("killed.mcap");
        try (var race = new Running("race", "--realtime", "--cars", 1, "--record", killed)) {
            race.await(() -> killed.toFile().length() > 100_000);
            Hotlap.json("swap", "--pid", race.process.pid(), "controller", "purepursuit");
            long size = Files.size(killed);
            race.await(() -> killed.toFile().length() > size + 100_000);
            race.process.destroyForcibly().waitFor();
        }
        var replay = SharedHotlap.run("replay", killed, "--json").json();
        assertThat(replay.at("/cars/0/ticks").asInt()).isGreaterThan(100);
        assertThat(replay.at("/cars/0/differing_ticks").asInt()).isZero();
        assertThat(replay.get("identical").asBoolean()).isFalse();
        assertThat(replay.at("/gaps/0").asText()).contains("was not finished");
    }
}
