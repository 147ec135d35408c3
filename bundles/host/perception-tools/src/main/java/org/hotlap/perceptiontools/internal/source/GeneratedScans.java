package org.hotlap.perceptiontools.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hotlap.api.car.Body;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.optics.Lidar;
import org.hotlap.sim.optics.LidarModel;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;

/** Simulates the sensors on staged scenes, and labels what they show. */
public final class GeneratedScans {
    /** The scenery and the light are drawn anew after this many scenes. */
    private static final int SCENES_PER_SCENERY = 8;

    private static final int VARIED_CAMERAS = 3;

    private final Body body;
    private final boolean withLidar;

    private final List<Camera> cameras;
    private final Predicate<List<Label>> shouldRender;

    /**
     * Sensors for cars of this size.
     *
     * @param wanted picks the sensors
     * @param shouldRender decides by its labels whether an image is rendered
     */
    public GeneratedScans(Body body, Predicate<Sensor> wanted, Predicate<List<Label>> shouldRender) {
        this.body = body;
        this.shouldRender = shouldRender;
        withLidar = wanted.test(OpticalSensors.LIDAR);
        cameras =
                OpticalSensors.CAMERAS.stream().filter(wanted).map(Camera::new).toList();
    }

    /** Goes through the tracks in turn. The scenes follow from the seed, whichever sensors look at them. */
    public void forEach(Staging staging, Consumer<LabelledScan> sink) {
        var seeds = new SplittableRandom(staging.seed());
        for (int first = 0; first < staging.scenes(); first += SCENES_PER_SCENERY) {
            var track = staging.tracks()
                    .get(first / SCENES_PER_SCENERY % staging.tracks().size());
            var scenery = staging.varied()
                    ? Scenery.varied(track, seeds.nextDouble() * 2 * staging.dustPerKilometre(), seeds.nextLong())
                    : Scenery.of(track, staging.dustPerKilometre(), seeds.nextLong());
            var generator = new SceneGenerator(track, body, seeds.split(), staging.varied());
            var noise = seeds.split();
            for (int sceneNumber = first;
                    sceneNumber < Math.min(staging.scenes(), first + SCENES_PER_SCENERY);
                    sceneNumber++) {
                var scene = generator.next(scenery);
                if (withLidar) {
                    var model =
                            staging.lidar().orElseGet(() -> staging.varied() ? LidarModel.any(noise) : LidarModel.AV21);
                    sink.accept(sweep(sceneNumber, track, scene, model, noise));
                }
                for (var camera : staging.varied() ? variedCameras(noise) : cameras) {
                    picture(sceneNumber, track, scene, camera, noise).ifPresent(sink);
                }
            }
        }
    }

    private List<Camera> variedCameras(SplittableRandom random) {
        return Stream.generate(() -> new Camera(OpticalSensors.anyCamera(random)))
                .limit(cameras.isEmpty() ? 0 : VARIED_CAMERAS)
                .toList();
    }

    private LabelledScan sweep(int sceneNumber, Track track, Scene staged, LidarModel model, SplittableRandom noise) {
        // A lower LiDAR would be inside the bodywork. It is taken to be built into the car's skin.
        var scene = model.height() < LidarModel.AV21.height()
                ? new Scene(staged.scenery(), staged.viewer(), Optional.empty(), staged.rivals())
                : staged;
        var lidar = new Lidar(model);
        var truth = scene.rivals().stream()
                .map(rival ->
                        new Label(CarLabels.box(scene, rival, body), OptionalDouble.of(lidar.inView(scene, rival))))
                .toList();
        return LabelledScan.staged(sceneNumber, lidar.sweep(scene, sceneNumber, noise), scene.viewer(), track, truth);
    }

    private Optional<LabelledScan> picture(
            int sceneNumber, Track track, Scene scene, Camera camera, SplittableRandom noise) {
        var truth = CarLabels.pictured(scene, camera, body);
        return shouldRender.test(truth)
                ? Optional.of(LabelledScan.staged(
                        sceneNumber, camera.shoot(scene, sceneNumber, noise), scene.viewer(), track, truth))
                : Optional.empty();
    }
}
