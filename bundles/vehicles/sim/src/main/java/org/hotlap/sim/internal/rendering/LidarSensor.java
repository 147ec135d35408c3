package org.hotlap.sim.internal.rendering;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.optics.Lidar;
import org.hotlap.sim.optics.LidarModel;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/** The merged LiDARs, with their latency and faults. */
final class LidarSensor implements SimulatedSensor {
    private static final double LATENCY_S = 0.03;

    /** With the fault {@code lidar-slow}, one sweep of this many is left. */
    private static final int SWEEPS_PER_SLOW_SWEEP = 4;

    private final SceneSource scenes;
    private final SplittableRandom noise;
    private @Nullable Lidar lidar;

    LidarSensor(SceneSource scenes, SplittableRandom noise) {
        this.scenes = scenes;
        this.noise = noise;
    }

    @Override
    public Sensor sensor() {
        return OpticalSensors.LIDAR;
    }

    @Override
    public double latency() {
        return LATENCY_S;
    }

    @Override
    public List<Reading> measure(View view) {
        boolean skipped = Math.round(view.time() / OpticalSensors.LIDAR.period()) % SWEEPS_PER_SLOW_SWEEP != 0;
        if (view.faults().contains(Fault.LIDAR_LOSS)
                || (skipped && view.faults().contains(Fault.LIDAR_SLOW))) {
            return List.of();
        }
        if (lidar == null) {
            lidar = new Lidar(LidarModel.AV21);
        }
        var working = Stream.of(Lidar.Unit.values())
                .filter(unit -> !view.faults().contains(lossOf(unit)))
                .toList();
        return List.of(lidar.sweep(scenes.scene(view, noise), view.time(), noise, working));
    }

    private static Fault lossOf(Lidar.Unit unit) {
        return switch (unit) {
            case FRONT -> Fault.LIDAR_FRONT_LOSS;
            case LEFT -> Fault.LIDAR_LEFT_LOSS;
            case RIGHT -> Fault.LIDAR_RIGHT_LOSS;
        };
    }
}
