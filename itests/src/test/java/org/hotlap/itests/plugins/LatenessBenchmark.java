package org.hotlap.itests.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How late ticks begin in a real-time lap with a swap every second and a new jar every five. Meanwhile this process,
 * which does next to nothing else, runs a timer of the same period: that is what the machine itself can do. To try
 * another garbage collector, set HOTLAP_JAVA_OPTS.
 */
public final class LatenessBenchmark {
    private static final long PERIOD = TimeUnit.MILLISECONDS.toNanos(10);
    private static final int TICKS_BETWEEN_JARS = 500;

    private LatenessBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String options = System.getenv().getOrDefault("HOTLAP_JAVA_OPTS", "");
        var folder = Files.createTempDirectory("hotlap-lateness");
        var jars = IntStream.range(0, 20)
                .mapToObj(i -> Jars.rebuilt("control-lqr", i))
                .toList();
        try (var race = new LiveRace(folder, profile(), options)) {
            long[] late = new long[20 * TICKS_BETWEEN_JARS];
            int ticks = 0;
            for (long next = System.nanoTime(); race.running() && ticks < late.length; next += PERIOD) {
                while (System.nanoTime() < next) {
                    LockSupport.parkNanos(next - System.nanoTime());
                }
                late[ticks] = System.nanoTime() - next;
                next += late[ticks] > PERIOD ? late[ticks] : 0;
                if (++ticks % TICKS_BETWEEN_JARS == 0) {
                    Jars.put(race.plugins, "lqr.jar", jars.get(ticks / TICKS_BETWEEN_JARS - 1));
                }
            }
            var result = race.result();
            var car = result.path("tick_lateness_ms");
            long swaps = result.path("events").findValuesAsText("kind").stream()
                    .filter("swap"::equals)
                    .count();
            double[] idle = Arrays.stream(late, 0, ticks)
                    .sorted()
                    .mapToDouble(nanos -> nanos / 1e6)
                    .toArray();
            System.out.println("| Tick lateness, ms | Median | 99% | 99.9% | Most |\n| --- | --- | --- | --- | --- |");
            row(
                    "Hotlap, " + swaps + " swaps " + options,
                    car.path("p50").asDouble(),
                    car.path("p99").asDouble(),
                    car.path("p999").asDouble(),
                    car.path("max").asDouble());
            row(
                    "Idle timer thread",
                    idle[ticks / 2],
                    idle[ticks * 99 / 100],
                    idle[ticks * 999 / 1000],
                    idle[ticks - 1]);
        } finally {
            try (var files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(java.io.File::delete);
            }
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

    private static void row(String name, double median, double p99, double p999, double most) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f | %.2f | %.2f |%n", name.strip(), median, p99, p999, most);
    }
}
