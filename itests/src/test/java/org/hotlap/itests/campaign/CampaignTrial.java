package org.hotlap.itests.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hotlap.itests.Hotlap.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** One campaign, run in every way that there is. In half of its races a blind car runs into a slow one. */
class CampaignTrial {
    private static final int RACES = 4;
    private static final int EXPECTATION_FAILED = 1;
    private static final String FRUGAL = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    @TempDir
    static Path root;

    private static Path campaign;
    private static Path local;

    @BeforeAll
    static void runLocally() throws IOException {
        var folder = Files.createDirectory(root.resolve("it's a folder"));
        Files.writeString(folder.resolve("base.yaml"), """
                track: lvms
                laps: 1
                start: flying
                cars: [{name: slow, speed_limit_mps: 55}, quick]
                expect: {collisions: 0}
                """);
        campaign = Files.writeString(folder.resolve("night.yaml"), """
                format: 1
                profile: base.yaml
                vary:
                  controller: [lqr, purepursuit]
                  cars.quick.detectors: [truth, none]
                """);
        local = folder.resolve("local");
        var run = SharedHotlap.run("campaign", campaign, "--out", local, "--workers", 2);
        assertThat(run.status()).as(run.err()).isEqualTo(EXPECTATION_FAILED);
    }

    @Test
    void theCommandOfAnIncidentRepeatsItsRace() throws IOException {
        var rows = rows(local);
        assertThat(rows)
                .hasSize(RACES)
                .allMatch(row -> row.path("events").findValuesAsText("kind").contains("collision")
                        == row.path("varied")
                                .path("cars.quick.detectors")
                                .asText()
                                .equals("none"));
        var last = rows.get(RACES - 1);
        var command =
                new ProcessBuilder("sh", "-c", "sh " + last.path("command").asText() + " --json");
        // With the optimising compiler, which ./run-tests denies the others: the bits must not depend on it.
        command.environment().remove("HOTLAP_JAVA_OPTS");
        var alone = run(command.directory(root.toFile()));
        assertThat(alone.json().path("digest")).isEqualTo(last.path("digest"));
        assertThat(alone.json().path("events")).isEqualTo(last.path("events"));
    }

    @Test
    void theShardsOfASlurmArrayMergeIntoTheSameRows() throws IOException {
        var launcher =
                Files.writeString(root.resolve("hotlap"), "#!/bin/sh\nexec sh '" + Hotlap.HOME + "/bin/hotlap' \"$@\"");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        for (String task : List.of("1", "2")) {
            var script = new ProcessBuilder(
                    "sh",
                    Hotlap.CHECKOUT + "/profiles/campaigns/array.slurm",
                    campaign.toString(),
                    root + "/shard" + task);
            script.environment()
                    .putAll(Map.of(
                            "HOTLAP",
                            launcher.toString(),
                            "SLURM_ARRAY_TASK_ID",
                            task,
                            "SHARDS",
                            "2",
                            "SLURM_CPUS_PER_TASK",
                            "1"));
            assertThat(run(script).out()).contains("2 of the campaign's 4 races are not in this folder");
        }
        var merged = SharedHotlap.run(
                "merge", root.resolve("shard2"), root.resolve("shard1"), "--out", root.resolve("merged"), "--json");
        assertThat(merged.json().path("missing").asInt(-1)).isZero();
        assertSameAsLocal(root.resolve("merged"));
    }

    @Test
    void aKilledCampaignLosesAndRepeatsNothing() throws Exception {
        var out = root.resolve("killed");
        var process = startUntilFirstRow(out, "--workers", 1);
        var workers = process.descendants().toList();
        process.destroyForcibly().waitFor();
        assertThat(workers).hasSize(1).allSatisfy(CampaignTrial::awaitEnd);
        var kept = Files.readString(out.resolve("results.jsonl"))
                .replaceFirst("[^\n]*+\\z", "")
                .lines()
                .toList();

        var resumed = SharedHotlap.run("campaign", campaign, "--out", out, "--workers", 1, "--json")
                .json();

        assertThat(resumed.path("ran").asInt()).isEqualTo(RACES - kept.size());
        // With their clock readings, which a second run would not give again.
        assertThat(Files.readAllLines(out.resolve("results.jsonl"))).containsAll(kept);
        assertSameAsLocal(out);
    }

    @Test
    void sparkGivesTheSameRows() throws IOException {
        var out = root.resolve("spark-local");
        SharedHotlap.run(
                "campaign",
                campaign,
                "--out",
                out,
                "--spark",
                "local[1]",
                "--spark-conf",
                "spark.driver.extraJavaOptions=" + FRUGAL);

        assertSameAsLocal(out);
    }

    @TestFactory
    Stream<DynamicTest> soDoesAClusterThoughAnExecutorIsKilled() {
        return Trials.wholeOnly(CampaignTrial::loseAnExecutor);
    }

    private static void loseAnExecutor() throws Exception {
        var out = root.resolve("spark");
        var process = startUntilFirstRow(
                out,
                "--spark",
                "local-cluster[2,1,1024]",
                "--spark-conf",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "--spark-conf",
                "spark.cores.max=2",
                "--spark-conf",
                "spark.executor.extraJavaOptions=" + FRUGAL);
        try {
            var busyExecutor = process.descendants()
                    .filter(child -> child.children()
                            .anyMatch(worker -> worker.info()
                                    .arguments()
                                    .map(List::of)
                                    .orElse(List.of())
                                    .contains("--worker")))
                    .findFirst();
            assertThat(busyExecutor.orElseThrow().destroyForcibly()).isTrue();
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(out.resolve("spark.log")).content().contains("Lost executor");
        assertSameAsLocal(out);
    }

    @Test
    void aBundleThatOneRaceStopsIsThereForTheNext() throws IOException {
        var file = Files.writeString(root.resolve("stop.yaml"), """
                vary: {events: [[{at_s: 1, stop_bundle: control-lqr}], []]}
                across: {cars: 1, laps: 1, track: lvms}
                """);
        SharedHotlap.run("campaign", file, "--out", root.resolve("stop"), "--workers", 1);
        assertThat(rows(root.resolve("stop")))
                .extracting(row -> row.at("/cars/0/strategies/controller").asText())
                .containsExactly("purepursuit", "lqr");
    }

    @Test
    void aMisspeltValueIsRefusedBeforeAnyRace() throws IOException {
        var file = Files.writeString(root.resolve("typo.yaml"), "vary:\n  cars: 1\n  controller: [lqr, lqe]");
        var run = SharedHotlap.run("campaign", file, "--out", root.resolve("typo"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith(file + ":3: vary.controller[1]: ").contains("Did you mean \"lqr\"?");
        assertThat(root.resolve("typo")).doesNotExist();
    }

    private static Process startUntilFirstRow(Path out, Object... options) throws IOException, InterruptedException {
        var log = Path.of(out + ".log");
        var command = Hotlap.command(Stream.concat(Stream.of("campaign", campaign, "--out", out), Stream.of(options))
                .toArray());
        command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        var process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        while (out.resolve("results.jsonl").toFile().length() == 0) {
            assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
                    .as(Files.readString(log))
                    .isFalse();
        }
        return process;
    }

    /** An orphan that nobody reaps counts as alive, but has no command any more. */
    private static void awaitEnd(ProcessHandle process) throws InterruptedException {
        for (int i = 0; i < 1200 && process.info().command().isPresent(); i++) {
            Thread.sleep(50);
        }
        assertThat(process.info().command()).isEmpty();
    }

    private static void assertSameAsLocal(Path out) throws IOException {
        assertThat(rows(out)).isEqualTo(rows(local));
        for (String file : List.of("results.csv", "incidents.csv", "report.html")) {
            assertThat(out.resolve(file)).hasSameBinaryContentAs(local.resolve(file));
        }
    }

    /** Without their clock readings. */
    private static List<JsonNode> rows(Path out) throws IOException {
        var rows = new ArrayList<JsonNode>();
        for (String line : Files.readAllLines(out.resolve("results.jsonl"))) {
            var row = (ObjectNode) new ObjectMapper().readTree(line);
            row.path("cars").forEach(car -> ((ObjectNode) car).remove("timing_ms"));
            rows.add(row.without("wall_s"));
        }
        return rows;
    }
}
