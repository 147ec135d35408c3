package org.hotlap.sim.internal.rendering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hotlap.sim.internal.sensors.SimulatedSensor;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Mesh;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;
import org.hotlap.sim.world.Fault;
import org.hotlap.sim.world.View;
import org.jspecify.annotations.Nullable;

/** Turns the race into scenes for one car's LiDAR and cameras. Nothing is built until one of them is listened to. */
public final class SceneSource {
    /** With the fault {@code ghost-detections}: the share of scenes that hold a car for that one moment. */
    private static final double GHOST_SHARE = 0.3;

    private static final double NEAREST_GHOST_M = 15;
    private static final double FARTHEST_GHOST_M = 120;

    private final long seed;
    private final Map<Integer, Mesh> shapes = new HashMap<>();
    private @Nullable Scenery scenery;

    private SceneSource(long seed) {
        this.seed = seed;
    }

    /**
     * The sensors of {@link OpticalSensors}.
     *
     * @param seed of the paint, the clutter, the light and the liveries
     * @param noise the source of the sensors' own errors
     */
    public static List<SimulatedSensor> sensors(long seed, SplittableRandom noise) {
        var scenes = new SceneSource(seed);
        var sensors = new ArrayList<SimulatedSensor>(List.of(new LidarSensor(scenes, noise.split())));
        OpticalSensors.CAMERAS.forEach(camera -> sensors.add(new CameraSensor(camera, scenes, noise.split())));
        return sensors;
    }

    Scene scene(View view, SplittableRandom noise) {
        if (scenery == null) {
            scenery = Scenery.of(view.track(), Scenery.USUAL_DUST, seed);
        }
        var rivals = new ArrayList<Scene.Rival>();
        for (int i = 0; i < view.cars().size(); i++) {
            if (i != view.self()) {
                var state = view.cars().get(i).state();
                rivals.add(new Scene.Rival(state.pose(), state.vx(), shape(view, i)));
            }
        }
        if (view.faults().contains(Fault.GHOST_DETECTIONS) && noise.nextDouble() < GHOST_SHARE) {
            var track = view.track();
            double s = view.own().place().s() + noise.nextDouble(NEAREST_GHOST_M, FARTHEST_GHOST_M);
            double d = noise.nextDouble(-track.rightWidth(s), track.leftWidth(s));
            rivals.add(new Scene.Rival(track.poseAt(s, d, track.heading(s)), 0, shape(view, view.self())));
        }
        return new Scene(scenery, view.own().state(), Optional.empty(), rivals);
    }

    private Mesh shape(View view, int car) {
        return shapes.computeIfAbsent(car, i -> CarShape.of(view.cars().get(i).body(), seed + i + 1));
    }
}
