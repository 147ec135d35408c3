package org.hotlap.itests.race;

import java.util.Comparator;
import java.nio.file.Files;
import org.hotlap.itests.Hotlap;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hotlap.replay.Recording;
import java.util.stream.Stream;

/** What recording adds to the processor time of a car in real time, and how much a kill loses. */
public final class RecordingCostBenchmark {
    /** The JIT takes minutes to finish with code that runs a hundred times a second. */
    private static final int WARM_UP_S = 240;

    private static final int MEASURED_S = 120;
    private static final int LAPS = 20;

    private RecordingCostBenchmark() {}

    /** Takes further options of {@code race}, or else measures a car on {@code truth} and one on its LiDAR. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            measure(String.join(" ", arguments));
        } else {
            measure("--localizer truth");
            measure("--localizer ekf --detectors pointpillars");
        }
    }

    /** The two cars run side by side, so that they meet the same load. */
    private static void measure(String options) throws IOException, InterruptedException {
        var folder = Files.createTempDirectory("hotlap");
        var file = folder.resolve("cost.mcap");
        var race = List.of(("race --realtime --cars 1 --laps " + LAPS + " " + options).split(" "));
        try (var plain = new Running(race.toArray());
                var recorded = new Running(Stream.concat(race.stream(), Stream.of("--record", file)).toArray())) {
            Thread.sleep(WARM_UP_S * 1000L);
            var plainStart = Usage.of(plain);
            var recordedStart = Usage.of(recorded);
            Thread.sleep(MEASURED_S * 1000L);
            double without = Usage.of(plain).since(plainStart);
            double with = Usage.of(recorded).since(recordedStart);
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.1f%% of a core | %.1f%% recorded | %+.0f%% |%n",
                    options, 100 * without, 100 * with, 100 * (with / without - 1));

            double now = Usage.of(recorded).time();
            recorded.process.destroyForcibly().waitFor();
            try (var recording = Recording.open(file)) {
                System.out.printf(
                        Locale.ROOT,
                        "| Lost to kill -9, against the last status | %.2f s |%n",
                        Math.max(0, now - recording.endTime()));
            }
        } finally {
            try (var files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
            }
        }
    }

    /** The seconds on the car's clock, which falls behind on a busy machine, and of the processor. */
    private record Usage(double time, double cpu) {
        static Usage of(Running race) {
            var status = Hotlap.json("status", "--pid", race.process.pid());
            return new Usage(status.findValue("time_s").asDouble(), race.cpuSeconds());
        }

        double since(Usage start) {
            return (cpu - start.cpu) / (time - start.time);
        }
    }
}
