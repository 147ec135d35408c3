package org.hotlap.itests.plugins;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.cli.Json;
import org.hotlap.itests.Scratch;
import org.hotlap.slots.status.Timing;

/**
 * How late ticks begin in a real-time lap with a swap every second and a new jar every five, under each garbage
 * collector. Meanwhile this process, which does next to nothing else, runs a timer of the same period.
 */
public final class LatenessBenchmark {
    private static final Duration BETWEEN_JARS = Duration.ofSeconds(5);

    private LatenessBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.out.println("| Tick lateness, ms | Median | 99% | 99.9% | Most |\n| --- | --- | --- | --- | --- |");
        measure("ZGC, as in real time by default", "");
        measure("Serial collector", "-XX:-UseZGC -XX:+UseSerialGC -Xms64m -Xmn32m");
    }

    private static void measure(String name, String options) throws IOException, InterruptedException {
        try (var scratch = Scratch.make();
                var race = new LiveRace(scratch.folder(), profile(), options);
                var timer = new IdleTimer(Duration.ofMillis(10))) {
            for (int build = 0; !race.endsWithin(BETWEEN_JARS); build++) {
                Jars.put(race.plugins, "lqr.jar", Jars.rebuilt("control-lqr", build));
            }
            var result = race.result();
            int swaps = Collections.frequency(result.path("events").findValuesAsText("kind"), "swap");
            row(name + ", " + swaps + " swaps", Json.MAPPER.treeToValue(result.path("tick_lateness_ms"), Timing.class));
            row("The idle timer meanwhile", timer.lateness());
        }
    }

    private static String profile() {
        var swaps = List.of("controller: purepursuit", "planner: lanes", "controller: lqr", "planner: candidates");
        return IntStream.range(2, 40)
                .mapToObj(second -> "{at_s: " + second + ", swap: {" + swaps.get(second % swaps.size()) + "}}")
                .collect(Collectors.joining(
                        ", ",
                        "{track: lvms, laps: 1, speed_limit_mps: 60, start: flying, cars: [{name: red}], events: [",
                        "]}"));
    }

    private static void row(String name, Timing late) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f | %.2f |%n",
                name,
                late.p50(),
                late.p99(),
                late.p999(),
                late.max());
    }
}
