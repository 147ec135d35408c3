package org.hotlap.itests.race;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.replay.Recording;

/** What recording adds to the processor time of a car in real time, and how much a kill loses. */
public final class RecordingCostBenchmark {
    private static final int WARM_UP_S = 25;
    private static final int MEASURED_S = 25;

    private RecordingCostBenchmark() {}

    /** The two cars run side by side, so that they meet the same load. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        var file = Files.createTempDirectory("hotlap").resolve("cost.mcap");
        var race = Stream.concat(Stream.of("race", "--realtime", "--cars", "1"), Stream.of(arguments))
                .toList();
        try (var plain = new Running(race.toArray());
                var recorded = new Running(Stream.concat(race.stream(), Stream.of("--record", file))
                        .toArray())) {
            Thread.sleep(WARM_UP_S * 1000L);
            double plainStart = plain.cpuSeconds();
            double recordedStart = recorded.cpuSeconds();
            Thread.sleep(MEASURED_S * 1000L);
            double without = (plain.cpuSeconds() - plainStart) / MEASURED_S;
            double with = (recorded.cpuSeconds() - recordedStart) / MEASURED_S;
            double now = Hotlap.json("status", "--pid", recorded.process.pid())
                    .findValue("time_s")
                    .asDouble();
            recorded.process.destroyForcibly().waitFor();
            System.out.printf(Locale.ROOT, "| CPU of a real-time car | %.1f%% of a core |%n", 100 * without);
            System.out.printf(
                    Locale.ROOT,
                    "| The same, recorded | %.1f%% of a core (%+.0f%%) |%n",
                    100 * with,
                    100 * (with / without - 1));
            try (var recording = Recording.open(file)) {
                System.out.printf(
                        Locale.ROOT,
                        "| Lost to kill -9, against the last status | %.2f s |%n",
                        Math.max(0, now - recording.endTime()));
            }
        }
        Files.delete(file);
        Files.delete(file.getParent());
    }
}
