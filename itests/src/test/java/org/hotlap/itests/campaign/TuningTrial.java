package org.hotlap.itests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Trials;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** {@code tune} against a fine grid, and on shards and Spark. */
class TuningTrial {
    private static final String POOR = """
  track: lvms
  cars: 1
  laps: 2
  start: flying
  speed_limit_mps: 70
  believed: {mass_scale: 1.15, cornering_stiffness_scale: 0.85}
  controller: {use: lqr, offset_m: 3, look_ahead_s: 1.2}
  """;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> itMatchesAFineGridWithAFifthOfItsRacesAndTheGainHoldsElsewhere() {
        return Trials.wholeOnly(() -> {
            var poor = Files.writeString(folder.resolve("poor.yaml"), POOR);
            var grid = write(
                    "grid",
                    "vary: {controller.offset_m: [%s], controller.look_ahead_s: {from: 0, to: 1.5, step: 0.1}}"
                            .formatted(IntStream.range(0, 20)
                                    .mapToObj(i -> String.format(Locale.ROOT, "%.4f", 0.02 * Math.pow(250, i / 19.0)))
                                    .collect(Collectors.joining(", "))));
            int gridRaces = Hotlap.json("campaign", grid, "--out", folder.resolve("grid"))
                    .path("races")
                    .asInt();
            double best = Files.readAllLines(folder.resolve("grid/results.jsonl")).stream()
                    .map(Hotlap::parse)
                    .filter(row -> row.path("events").isEmpty())
                    .mapToDouble(TuningTrial::lineError)
                    .min()
                    .orElseThrow();
            for (int seed = 1; seed <= 3; seed++) {
                var tuned =
                        Hotlap.json("tune", tuning("tune" + seed, 57, seed), "--out", folder.resolve("tune" + seed));
                var winner = folder.resolve("tune" + seed + "/best.yaml");
                double before = lineError(Hotlap.json("race", poor, "--track", "ims"));
                double after = lineError(Hotlap.json("race", winner, "--track", "ims"));
                System.out.printf(
                        Locale.ROOT,
                        "grid: %.4f m in %d races; %s; ims: %.4f m to %.4f m%n",
                        best,
                        gridRaces,
                        tuned,
                        before,
                        after);
                assertThat(tuned.path("races").asInt()).isLessThanOrEqualTo(gridRaces / 5);
                assertThat(lineError(Hotlap.json("race", winner))).isLessThanOrEqualTo(1.05 * best);
                assertThat(after).isLessThan(before / 2);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> shardsAndSparkFindTheSameWinner() {
        return Trials.wholeOnly(() -> {
            Files.writeString(folder.resolve("poor.yaml"), POOR);
            var file = tuning("small", 13, 1);
            var alone = Hotlap.json("tune", file, "--out", folder.resolve("alone"));
            var shards = Stream.of("1/2", "2/2")
                    .map(shard -> CompletableFuture.supplyAsync(
                            () -> Hotlap.json(
                                    "tune", file, "--out", folder.resolve("shards"), "--shard", shard, "--workers", 1),
                            work -> new Thread(work).start()))
                    .toList();
            assertThat(shards).map(CompletableFuture::join).allSatisfy(shard -> {
                assertThat(shard.path("best")).isEqualTo(alone.path("best"));
                assertThat(shard.path("ran").asInt())
                        .isLessThan(alone.path("ran").asInt());
            });
            assertThat(Hotlap.json("tune", file, "--out", folder.resolve("spark"), "--spark", "local[2]")
                            .path("best"))
                    .isEqualTo(alone.path("best"));
        });
    }

    private Path tuning(String name, int samples, int seed) throws IOException {
        return write(
                name,
                "samples: " + samples + "\nseed: " + seed
                        + "\nvary: {controller.offset_m: {min: 0.02, max: 5}, controller.look_ahead_s: {min: 0, max: 1.5}}");
    }

    private Path write(String name, String keys) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".yaml"), "profile: poor.yaml\nobjective: mean_line_error_m\n" + keys);
    }

    private static double lineError(JsonNode result) {
        return result.at("/cars/0/line_error_m/mean").asDouble(Double.NaN);
    }
}
