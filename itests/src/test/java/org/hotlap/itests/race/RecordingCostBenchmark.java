package org.hotlap.itests.race;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Scratch;
import org.hotlap.replay.Recording;

/** What recording adds to the processor time of a car in real time, and how much a kill loses. */
public final class RecordingCostBenchmark {
    /** The JIT takes minutes to finish with code that runs a hundred times a second. */
    private static final int WARM_UP_S = 240;

    private static final int MEASURED_S = 120;
    private static final int LAPS = 20;

    private RecordingCostBenchmark() {}

    /** Takes further options of {@code race}, or else measures a car on {@code truth} and one on its LiDAR. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println(
                "| A real-time car | CPU | Recorded | Added | Lost to `kill -9` |\n| --- | ---: | ---: | ---: | ---: |");
        if (arguments.length > 0) {
            measure(String.join(" ", arguments));
        } else {
            measure("--localizer truth");
            measure("--localizer ekf --detectors pointpillars");
        }
    }

    /** The two cars run side by side, so that they meet the same load. */
    private static void measure(String options) throws IOException, InterruptedException {
        var scratch = Scratch.make();
        var file = scratch.folder().resolve("cost.mcap");
        var race = List.of(("race --realtime --cars 1 --laps " + LAPS + " " + options).split(" "));
        try (scratch;
                var plain = new Running(race.toArray());
                var recorded = new Running(Stream.concat(race.stream(), Stream.of("--record", file))
                        .toArray())) {
            Thread.sleep(WARM_UP_S * 1000L);
            var plainStart = Usage.of(plain);
            var recordedStart = Usage.of(recorded);
            Thread.sleep(MEASURED_S * 1000L);
            double without = Usage.of(plain).since(plainStart);
            double with = Usage.of(recorded).since(recordedStart);
            double now = Usage.of(recorded).time();
            recorded.process.destroyForcibly().waitFor();
            try (var recording = Recording.open(file)) {
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %.1f%% of a core | %.1f%% | %+.0f%% | %.2f s |%n",
                        options,
                        100 * without,
                        100 * with,
                        100 * (with / without - 1),
                        Math.max(0, now - recording.endTime()));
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
