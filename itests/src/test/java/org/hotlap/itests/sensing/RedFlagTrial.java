package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.itests.Trials;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Six cars on their EKFs race as a pack, and are shown the red flag when the pack is at the middle of a turn. */
class RedFlagTrial {
    private static final int CARS = 6;
    /** Time for the cars to close up after the start, in seconds. */
    private static final double BUNCHING = Trials.size(4, 20);

    @ParameterizedTest
    @ValueSource(strings = {"lvms", "road"})
    void allSixStopWithoutContact(String name) {
        var course = ClosedLoop.Course.named(name);
        var turns = apexes(course);
        for (int seed = 1; seed <= Trials.size(1, 10); seed++) {
            String planner = seed % 2 == 0 ? "lanes" : "candidates";
            double apex = turns.get(seed % turns.size());
            var from = course.startingAt(
                    apex - BUNCHING * course.track().length() / course.line().lapTime());
            double place = course.track()
                    .wrap(BUNCHING * course.track().length() / course.line().lapTime());
            try (var loop = new ClosedLoop(
                    from, seed, Collections.nCopies(CARS, ClosedLoop.Entry.of("ekf", "truth", planner)))) {
                var simulation = loop.simulation;
                loop.driveUntil(() -> simulation.standings().get(CARS / 2).distance() >= place, 3 * BUNCHING);
                assertThat(Math.abs(simulation.truth(CARS / 2).state().ay()))
                        .as("cornering")
                        .isGreaterThan(4);
                IntStream.range(0, CARS)
                        .forEach(car ->
                                simulation.show(car, new FlagCodes(TrackFlag.RED.code(), VehicleFlag.NONE.code(), 0)));
                loop.driveUntil(
                        () -> simulation.truths().stream()
                                .allMatch(car -> car.state().speed() < 0.1),
                        20);
                assertThat(loop.mishaps()).as("seed %d", seed).isEmpty();
                assertThat(simulation.truths())
                        .as("seed %d", seed)
                        .allMatch(car -> car.state().speed() < 0.1);
            }
        }
    }

    /** Where the race line bends most within a hundred metres, if it bends hard. */
    private static List<Double> apexes(ClosedLoop.Course course) {
        DoubleUnaryOperator bend = s -> Math.abs(course.line().curvature(s));
        return DoubleStream.iterate(0, s -> s < course.track().length(), s -> s + 10)
                .filter(s -> bend.applyAsDouble(s) * Math.pow(course.line().speed(s), 2) > 12)
                .filter(s -> IntStream.rangeClosed(-10, 10)
                        .allMatch(i -> bend.applyAsDouble(s + 10 * i) <= bend.applyAsDouble(s)))
                .boxed()
                .toList();
    }
}
