package org.hotlap.itests.sensing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.AtomicFile;
import org.hotlap.itests.kit.ClosedLoop;
import org.hotlap.localization.map.MapBuilder;
import org.hotlap.localization.map.MapFile;
import org.hotlap.localization.map.Sweep;
import org.hotlap.maptools.internal.PosedSweeps;

/** A lap on the EKF with the LiDAR switched on and two other cars about, and the map that it gives. */
final class MappingLap {
    private static final long SEED = 100;

    /** In m/s. */
    private static final double SPEED = 50;

    private MappingLap() {}

    /** Maps so many metres from the start, and writes the map to a file. */
    static Path write(ClosedLoop.Course course, double distance, Path file) {
        var builder = new MapBuilder(course.track());
        drive(course, SEED, distance, builder::add);
        AtomicFile.write(file, MapFile.encode(builder.build()));
        return file;
    }

    static void drive(ClosedLoop.Course course, long seed, double distance, BiConsumer<Sweep, Pose> taker) {
        var sweeps = new PosedSweeps(ClosedLoop.CAR.body(), taker);
        var rival = ClosedLoop.Entry.of("truth", "truth", "lanes").limitedTo(SPEED);
        var mapper = ClosedLoop.Entry.of("ekf", "clusters", "lanes").limitedTo(SPEED);
        try (var loop = new ClosedLoop(course, seed, List.of(rival, mapper, rival))) {
            loop.watch(Slot.LOCALIZER, (car, input, output) -> {
                if (car == 1) {
                    sweeps.add((Readings) input, ((Optional<?>) output).map(CarState.class::cast));
                }
            });
            loop.driveUntil(() -> loop.simulation.distance(1) > distance, distance / 10);
        }
    }
}
