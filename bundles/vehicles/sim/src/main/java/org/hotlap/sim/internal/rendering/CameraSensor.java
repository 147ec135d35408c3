package org.hotlap.sim.internal.rendering;

import java.util.List;
import java.util.SplittableRandom;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/** One camera, with its latency and faults. */
final class CameraSensor implements SimulatedSensor {
    private static final double LATENCY_S = 0.06;

    private final Sensor sensor;
    private final SceneSource scenes;
    private final SplittableRandom noise;
    private @Nullable Camera camera;

    CameraSensor(Sensor sensor, SceneSource scenes, SplittableRandom noise) {
        this.sensor = sensor;
        this.scenes = scenes;
        this.noise = noise;
    }

    @Override
    public Sensor sensor() {
        return sensor;
    }

    @Override
    public double latency() {
        return LATENCY_S;
    }

    @Override
    public List<Reading> measure(View view) {
        if (view.faults().contains(Fault.CAMERA_LOSS)) {
            return List.of();
        }
        if (camera == null) {
            camera = new Camera(sensor);
        }
        return List.of(camera.shoot(scenes.scene(view, noise), view.time(), noise));
    }
}
