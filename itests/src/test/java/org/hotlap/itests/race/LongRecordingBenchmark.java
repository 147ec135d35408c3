package org.hotlap.itests.race;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Locale;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Scratch;
import org.hotlap.messages.ros.Std;
import org.hotlap.pitwall.telemetry.TelemetryMessage;
import org.hotlap.replay.Recording;

/** Records an hour of one car, opens it, and replays it in a small heap. */
public final class LongRecordingBenchmark {
    private static final int LAPS = 72;
    private static final String SMALL_HEAP = "-Xmx64m";

    private LongRecordingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("| A long recording | Value |\n| --- | --- |");
        try (var scratch = Scratch.make()) {
            measure(scratch.folder().resolve("hour.mcap"));
        }
    }

    private static void measure(Path file) throws IOException {
        double minutes = Hotlap.json("race", "--cars", 1, "--laps", LAPS, "--record", file)
                        .get("sim_s")
                        .asDouble()
                / 60;
        System.out.printf(
                Locale.ROOT, "| Size of %.0f minutes of one car | %d MB |%n", minutes, Files.size(file) / 1_000_000);

        var clock = ManagementFactory.getThreadMXBean();
        long used = clock.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        try (var recording = Recording.open(file)) {
            var last = new ArrayList<Std.String>();
            recording.read(
                    TelemetryMessage.Group.SIGNALS.topic(), recording.endTime() - 1, recording.endTime(), last::add);
            System.out.printf(
                    Locale.ROOT,
                    "| Open it and read the last %d bulletins, cold | %.2f s, with %.2f s of CPU |%n",
                    last.size(),
                    (System.nanoTime() - start) / 1e9,
                    (clock.getCurrentThreadCpuTime() - used) / 1e9);
        }

        var replay = Hotlap.command("replay", file, "--json");
        replay.environment().put("HOTLAP_JAVA_OPTS", SMALL_HEAP);
        System.out.printf(
                "| Replay it with %s | identical: %s |%n",
                SMALL_HEAP, Hotlap.run(replay).json().get("identical"));
    }
}
