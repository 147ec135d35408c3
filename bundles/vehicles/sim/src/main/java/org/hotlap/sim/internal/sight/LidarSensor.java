package org.hotlap.sim.internal.sight;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.optics.Lidar;
import org.hotlap.sim.optics.Rig;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/** The merged LiDARs, with their latency and faults. */
final class LidarSensor implements SimulatedSensor {
    private static final double LATENCY_S = 0.03;

    /** With the fault {@code lidar-slow}, one sweep of this many is left. */
    private static final int SWEEPS_PER_SLOW_SWEEP = 4;

    private final Sight sight;
    private final SplittableRandom noise;
    private @Nullable Lidar lidar;

    LidarSensor(Sight sight, SplittableRandom noise) {
        this.sight = sight;
        this.noise = noise;
    }

    @Override
    public Sensor sensor() {
        return Rig.LIDAR;
    }

    @Override
    public double latency() {
        return LATENCY_S;
    }

    @Override
    public Optional<Reading> measure(View view) {
        boolean skipped = Math.round(view.time() / Rig.LIDAR.period()) % SWEEPS_PER_SLOW_SWEEP != 0;
        if (view.faults().contains(Fault.LIDAR_LOSS)
                || (skipped && view.faults().contains(Fault.LIDAR_SLOW))) {
            return Optional.empty();
        }
        if (lidar == null) {
            lidar = new Lidar();
        }
        var working = Stream.of(Lidar.Unit.values())
                .filter(unit -> !view.faults().contains(lossOf(unit)))
                .toList();
        return Optional.of(lidar.sweep(sight.scene(view, noise), view.time(), noise, working));
    }

    private static Fault lossOf(Lidar.Unit unit) {
        return switch (unit) {
            case FRONT -> Fault.LIDAR_FRONT_LOSS;
            case LEFT -> Fault.LIDAR_LEFT_LOSS;
            case RIGHT -> Fault.LIDAR_RIGHT_LOSS;
        };
    }
}
