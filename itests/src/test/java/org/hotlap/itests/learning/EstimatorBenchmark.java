package org.hotlap.itests.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hotlap.api.Display;
import org.hotlap.api.Estimator;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Observations;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.kit.ClassPathCatalogue;
import org.hotlap.itests.kit.ClosedLoop;

/** The time of one update of the estimator {@code online}, over the observations of two laps of the road course. */
public final class EstimatorBenchmark {
    private static final int ROUNDS = 21;

    private EstimatorBenchmark() {}

    public static void main(String[] arguments) {
        var course = ClosedLoop.Course.named("road");
        var calls = new ArrayList<Observations>();
        try (var loop = new ClosedLoop(course, 1, List.of(ClosedLoop.Entry.of("ekf", "truth", "candidates")))) {
            loop.watch(Slot.ESTIMATOR, (car, input, output) -> calls.add((Observations) input));
            loop.driveFor(140);
        }
        var setup = new Setup(course.track(), course.line(), ClosedLoop.CAR, List.of(), 1, Display.NONE);
        var clock = ManagementFactory.getThreadMXBean();
        double[] micros = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            var estimator = (Estimator) ClassPathCatalogue.ALL
                    .require(Slot.ESTIMATOR, "online")
                    .strategy()
                    .create(setup, Settings.DEFAULTS);
            long start = clock.getCurrentThreadCpuTime();
            double grip = calls.stream()
                    .mapToDouble(
                            call -> estimator.estimate(call).car().frontGrip().value())
                    .average()
                    .orElseThrow();
            micros[round] = (clock.getCurrentThreadCpuTime() - start) / 1e3 / calls.size();
            assertThat(grip).isCloseTo(1, within(0.1));
        }
        Arrays.sort(micros);
        System.out.printf(
                Locale.ROOT,
                "| Measure | Value |%n| --- | --- |%n| Estimator update, mean | %.1f µs |%n",
                micros[ROUNDS / 2]);
    }
}
