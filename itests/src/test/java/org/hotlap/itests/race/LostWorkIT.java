package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.SharedHotlap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user keeps after a slip, an interruption or a full disk. */
class LostWorkIT {
    @TempDir
    Path folder;

    @Test
    void aTraceDoesNotReplaceTheCarFileBehindALink() throws IOException {
        var car = Files.copy(Hotlap.CHECKOUT.resolve("itests/released/1.0.0/car.yaml"), folder.resolve("car.yaml"));
        String before = Files.readString(car);
        var run = SharedHotlap.run(
                "race", "--car", car, "--trace", Files.createSymbolicLink(folder.resolve("t.csv"), car));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--trace", "reads that file");
        assertThat(car).hasContent(before);
    }

    @Test
    void anInterruptedRaceKeepsItsResultTraceAndReport() throws IOException, InterruptedException {
        var trace = folder.resolve("t.csv");
        var report = folder.resolve("r.html");
        var result = folder.resolve("result.json").toFile();
        var race = Hotlap.command("race", "--cars", 1, "--laps", 200, "--trace", trace, "--report", report, "--json")
                .redirectOutput(result)
                .start();
        var partial = folder.resolve(".t.csv." + race.pid() + ".part").toFile();
        while (race.isAlive() && partial.length() == 0) {
            Thread.sleep(50);
        }
        race.toHandle().destroy();
        race.waitFor();
        assertThat(Hotlap.parse(Files.readString(result.toPath()))
                        .get("interrupted")
                        .asBoolean())
                .isTrue();
        assertThat(Files.readAllLines(trace)).hasSizeGreaterThan(10).endsWith("# interrupted");
        assertThat(report).content().contains("interrupted after");
    }

    @Test
    void aFullDiskUnderTheTraceLeavesTheResult() {
        var race = Hotlap.command(
                "race",
                "--cars",
                1,
                "--laps",
                1,
                "--track",
                "lvms",
                "--trace",
                folder.resolve("t.csv"),
                "--trace-hz",
                100,
                "--json");
        // A limit on the size of a file fails a write as a full disk does. The result goes through a pipe, which has
        // none.
        race.command().addAll(0, List.of("bash", "-o", "pipefail", "-c", "(ulimit -f 100; exec \"$@\") | cat", "bash"));
        var run = Hotlap.run(race);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().get("error").asText()).contains("t.csv: cannot be written");
        assertThat(run.json().at("/cars/0/laps_s")).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }
}
