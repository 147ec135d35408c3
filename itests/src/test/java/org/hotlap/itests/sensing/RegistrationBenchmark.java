package org.hotlap.itests.sensing;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Readings;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.localizer.lidar.internal.LidarStrategy;
import org.hotlap.sim.world.Fault;

/** The processor time of the localizer {@code lidar} on the recorded readings of a lap without GNSS. */
public final class RegistrationBenchmark {
    /** In metres. */
    private static final double DISTANCE = 1000;

    /** All but the last are warm-up. */
    private static final int PASSES = 3;

    private RegistrationBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var course = ClosedLoop.Course.named("lvms");
        var map = MappingLap.write(course, DISTANCE + 100, Files.createTempFile("hotlap", ".map"));
        var settings = new Settings(Map.of("map", map));
        var entry = ClosedLoop.Entry.of("truth", "truth", "candidates").limitedTo(60);
        var ticks = new ArrayList<Readings>();
        try (var loop = new ClosedLoop(
                course,
                1,
                List.of(
                        entry,
                        entry.with(Slot.LOCALIZER, StrategyChoice.of("lidar").withSettings(settings))))) {
            loop.watch(Slot.LOCALIZER, (car, input, output) -> {
                if (car == 1) {
                    ticks.add((Readings) input);
                }
            });
            loop.driveFor(1);
            loop.simulation.inject(1, Fault.GNSS_LOSS, Double.POSITIVE_INFINITY);
            loop.driveUntil(() -> loop.simulation.distance(1) > DISTANCE, 60);
            var setup = new Setup(
                    course.track(),
                    course.line(),
                    ClosedLoop.CAR,
                    loop.simulation.vehicle(1).sensors(),
                    1,
                    Display.NONE);
            var times = new TreeMap<String, List<Double>>();
            for (int pass = 0; pass < PASSES; pass++) {
                times.clear();
                time(new LidarStrategy().create(setup, settings), ticks, times);
            }
            System.out.println("| Tick | Count | Median, ms | 99th percentile, ms |\n| --- | ---: | ---: | ---: |");
            times.forEach(RegistrationBenchmark::print);
        } finally {
            Files.delete(map);
        }
    }

    private static void time(Localizer localizer, List<Readings> ticks, Map<String, List<Double>> times) {
        var clock = ManagementFactory.getThreadMXBean();
        for (var readings : ticks) {
            long start = clock.getCurrentThreadCpuTime();
            localizer.locate(readings);
            double time = (clock.getCurrentThreadCpuTime() - start) / 1e6;
            String kind =
                    readings.latest(Cloud.class).isPresent() ? "With a sweep, from the cloud to the state" : "Without";
            times.computeIfAbsent(kind, none -> new ArrayList<>()).add(time);
        }
    }

    private static void print(String kind, List<Double> times) {
        Collections.sort(times);
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f |%n",
                kind,
                times.size(),
                times.get(times.size() / 2),
                times.get(times.size() * 99 / 100));
    }
}
