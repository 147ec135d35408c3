package org.hotlap.itests.driving;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Memory;
import org.hotlap.itests.Scratch;

/** The speed, memory and start-up of whole races. Each is held to one core, which the JIT shares. It needs {@code taskset}. */
public final class RaceBenchmark {
    private RaceBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println(
                "| Race on one core | Times real time | µs for a car and tick | Peak memory, MiB | Start and end, s |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        race("Six cars, 3 laps", "--car av21-sim2021");
        for (int cars : List.of(2, 6, 12, 20)) {
            race(cars + " cars, 30 laps", "--car av21-sim2021 --laps 30 --cars " + cars);
        }
        race("One car on LiDAR, 2 laps of `lvms`", "--track lvms --cars 1 --laps 2 --detectors pointpillars");
    }

    private static void race(String name, String options) throws IOException, InterruptedException {
        try (var scratch = Scratch.make()) {
            var out = scratch.folder().resolve("result.json");
            var command = Hotlap.command((Object[]) ("race --json " + options).split(" "));
            command.command().addAll(0, List.of("taskset", "--cpu-list", "0"));
            long start = System.nanoTime();
            var process = command.redirectOutput(out.toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            double peak = 0;
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, Memory.peak(process.toHandle()));
            }
            double total = (System.nanoTime() - start) / 1e9;
            var result = Hotlap.parse(Files.readString(out));
            double wall = result.get("wall_s").asDouble();
            double speed = result.get("sim_s").asDouble() / wall;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.0f | %.1f |%n",
                    name,
                    speed,
                    1e4 / speed / result.get("cars").size(),
                    peak,
                    total - wall);
        }
    }
}
