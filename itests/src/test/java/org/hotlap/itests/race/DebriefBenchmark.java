package org.hotlap.itests.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Memory;
import org.hotlap.itests.Scratch;

/** Debriefs an hour's recording of one car. */
public final class DebriefBenchmark {
    private static final int LAPS = 72;
    private static final int RUNS = 3;

    private DebriefBenchmark() {}

    /** Takes a recording, or else makes one. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (var scratch = Scratch.make()) {
            var recording = arguments.length > 0
                    ? Path.of(arguments[0])
                    : scratch.folder().resolve("hour.mcap");
            if (arguments.length == 0) {
                Hotlap.json("race", "--cars", 1, "--laps", LAPS, "--record", recording);
            }
            System.out.println("| Recording | Time | CPU | Peak memory | Page |\n| ---: | ---: | ---: | ---: | ---: |");
            for (int run = 0; run < RUNS; run++) {
                measure(recording, scratch.folder().resolve("debrief.html"));
            }
        }
    }

    private static void measure(Path recording, Path page) throws IOException, InterruptedException {
        long start = System.nanoTime();
        var process = Hotlap.command("debrief", recording, "--out", page)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        double memory = 0;
        double cpu = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            memory = Math.max(memory, Memory.peak(process.toHandle()));
            cpu = Math.max(
                    cpu,
                    process.info().totalCpuDuration().map(Duration::toMillis).orElse(0L) / 1e3);
        }
        System.out.printf(
                Locale.ROOT,
                "| %d MB | %.1f s | %.1f s | %.0f MiB | %.1f MB |%n",
                Files.size(recording) / 1_000_000,
                (System.nanoTime() - start) / 1e9,
                cpu,
                memory,
                Files.size(page) / 1e6);
    }
}
