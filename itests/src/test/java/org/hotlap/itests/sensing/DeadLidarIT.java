package org.hotlap.itests.sensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.sim.world.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A car on LiDAR alone sets out on the race line, just before that line crosses the road. */
class DeadLidarIT {
    private static final double SPEED = 35;
    private static final double SECONDS = 6;

    /** In metres: what lanes that follow the road, and the controller's own error, may add. */
    private static final double STRAY = 1;

    @ParameterizedTest
    @CsvSource({
        "candidates, LIDAR_LEFT_LOSS, 1",
        "lanes, LIDAR_LEFT_LOSS, 1",
        "nmpc, LIDAR_LEFT_LOSS, 1",
        "candidates, LIDAR_RIGHT_LOSS, -1",
        "lanes, LIDAR_RIGHT_LOSS, -1",
        "nmpc, LIDAR_RIGHT_LOSS, -1"
    })
    void noPlannerMovesTowardsTheDeadSide(String planner, Fault fault, int side) {
        assertThat(movement(planner, "truth", fault, side))
                .as("with no need of the LiDAR")
                .isGreaterThan(3 * STRAY);
        assertThat(movement(planner, "clusters", fault, side)).isLessThan(STRAY);
    }

    @Test
    void aRadarThatLooksThatWayKeepsTheSectorKnown() {
        assertThat(movement("candidates", "clusters,radar", Fault.LIDAR_LEFT_LOSS, 1))
                .isGreaterThan(3 * STRAY);
    }

    /** The most that the car moves to one side, from the time when the LiDAR must have been missed. */
    private static double movement(String planner, String detectors, Fault fault, int side) {
        var entry = ClosedLoop.Entry.of("truth", detectors, planner).limitedTo(SPEED);
        try (var loop = new ClosedLoop(beforeCrossing(side), 1, List.of(entry))) {
            loop.simulation.inject(0, fault, Double.POSITIVE_INFINITY);
            loop.driveFor(1);
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            while (loop.simulation.time() < SECONDS) {
                loop.driveFor(0.1);
                double across = side * loop.simulation.truth(0).place().d();
                least = Math.min(least, across);
                most = Math.max(most, across - least);
            }
            assertThat(loop.mishaps()).isEmpty();
            return most;
        }
    }

    /** From where the line moves furthest to that side in the time given. */
    private static ClosedLoop.Course beforeCrossing(int side) {
        var course = ClosedLoop.Course.named("lvms");
        var line = course.line();
        double from = DoubleStream.iterate(0, s -> s < course.track().length(), s -> s + 10)
                .boxed()
                .max(Comparator.comparingDouble(
                        s -> side * (line.offset(s + SECONDS * SPEED) - line.offset(s + SPEED))))
                .orElseThrow();
        return course.startingAt(from);
    }
}
