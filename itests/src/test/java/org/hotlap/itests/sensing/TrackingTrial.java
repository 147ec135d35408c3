package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.perception.Opponent;
import org.hotlap.catalogue.Slot;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.SensorNoise;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Six cars race on their EKFs and the tracker {@code kf}, whose opponents are held against the truth. */
class TrackingTrial {
    private static final int CARS = 6;
    /** The trackers get this long to find the cars that were there from the start, in seconds. */
    private static final double SETTLING = 0.5;
    /** An object list with 25 cm of noise that misses a tenth of the cars, and invents one in every second list. */
    private static final SensorNoise ROUGH = new SensorNoise(1, 5, 0.1, 0.5);
    /** Real detectors are costly, so only the car in this place on the grid uses them. */
    private static final int SEEING = 3;

    @ParameterizedTest
    @ValueSource(strings = {"ims", "lvms", "road"})
    void onARoughObjectList(String track) {
        var entries = Collections.nCopies(
                CARS, ClosedLoop.Entry.of("ekf", "truth", "candidates").with(ROUGH));
        assertGood(track + ", rough list", race(track, entries, car -> true, Trials.size(1, 3), Trials.size(10, 100)));
    }

    @TestFactory
    Stream<DynamicTest> onLidar() {
        return Trials.wholeOnly(() -> {
            onLidar("lvms", "pointpillars");
            onLidar("lvms", "pointpillars,radar");
            onLidar("road", "pointpillars");
        });
    }

    private void onLidar(String track, String detectors) {
        var entries = IntStream.range(0, CARS)
                .mapToObj(car -> ClosedLoop.Entry.of("ekf", car == SEEING ? detectors : "truth", "candidates"))
                .toList();
        assertGood(track + ", " + detectors, race(track, entries, car -> car == SEEING, 1, 40));
    }

    @SuppressWarnings("unchecked") // what a tracker answers
    private static TrackingScore race(
            String track, List<ClosedLoop.Entry> entries, Predicate<Integer> scored, int seeds, double seconds) {
        var score = new TrackingScore();
        for (int seed = 1; seed <= seeds; seed++) {
            score.restart();
            try (var loop = new ClosedLoop(ClosedLoop.Course.named(track), seed, entries, Start.ROLLING, List.of())) {
                loop.watch(Slot.TRACKER, (car, input, output) -> {
                    if (scored.test(car) && loop.simulation.time() > SETTLING) {
                        score.add(car, (List<Opponent>) output, loop.simulation.truths());
                    }
                });
                loop.driveFor(seconds);
            }
        }
        return score;
    }

    private static void assertGood(String name, TrackingScore score) {
        System.out.println(TrackingScore.header() + "\n" + score.row(name));
        assertThat(score.mota()).isGreaterThanOrEqualTo(0.95);
        assertThat(score.position.rms()).isLessThanOrEqualTo(0.3);
        assertThat(score.consistency()).isBetween(0.5, 1.6);
        assertThat(score.exchanges()).isZero();
    }
}
