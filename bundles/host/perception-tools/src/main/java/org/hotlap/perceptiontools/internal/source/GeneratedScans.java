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
    private static final int SCENES_PER_DAY = 8;

    private static final int VARIED_CAMERAS = 3;

    private final Body body;
    private final boolean withLidar;

    private final List<Camera> cameras;
    private final Predicate<List<Label>> worthAPicture;

    /**
     * Sensors for cars of this size.
     *
     * @param wanted picks the sensors
     * @param worthAPicture decides by its labels whether an image is rendered
     */
    public GeneratedScans(Body body, Predicate<Sensor> wanted, Predicate<List<Label>> worthAPicture) {
        this.body = body;
        this.worthAPicture = worthAPicture;
        withLidar = wanted.test(OpticalSensors.LIDAR);
        cameras =
                OpticalSensors.CAMERAS.stream().filter(wanted).map(Camera::new).toList();
    }

    /** Goes through the tracks in turn. The scenes follow from the seed, whichever sensors look at them. */
    public void forEach(Staging staging, Consumer<LabelledScan> sink) {
        var seeds = new SplittableRandom(staging.seed());
        for (int first = 0; first < staging.scenes(); first += SCENES_PER_DAY) {
            var track = staging.tracks()
                    .get(first / SCENES_PER_DAY % staging.tracks().size());
            var scenery = staging.varied()
                    ? Scenery.varied(track, seeds.nextDouble() * 2 * staging.dustPerKilometre(), seeds.nextLong())
                    : Scenery.of(track, staging.dustPerKilometre(), seeds.nextLong());
            var generator = new SceneGenerator(track, body, seeds.split(), staging.varied());
            var noise = seeds.split();
            for (int moment = first; moment < Math.min(staging.scenes(), first + SCENES_PER_DAY); moment++) {
                var scene = generator.next(scenery);
                if (withLidar) {
                    var model =
                            staging.lidar().orElseGet(() -> staging.varied() ? LidarModel.any(noise) : LidarModel.AV21);
                    sink.accept(sweep(moment, track, scene, model, noise));
                }
                for (var camera : staging.varied() ? variedCameras(noise) : cameras) {
                    picture(moment, track, scene, camera, noise).ifPresent(sink);
                }
            }
        }
    }

    private List<Camera> variedCameras(SplittableRandom random) {
        return Stream.generate(() -> new Camera(OpticalSensors.anyCamera(random)))
                .limit(cameras.isEmpty() ? 0 : VARIED_CAMERAS)
                .toList();
    }

    private LabelledScan sweep(int moment, Track track, Scene staged, LidarModel model, SplittableRandom noise) {
        // A lower LiDAR would be inside the bodywork. It is taken to be built into the car's skin.
        var scene = model.height() < LidarModel.AV21.height()
                ? new Scene(staged.scenery(), staged.viewer(), Optional.empty(), staged.rivals())
                : staged;
        var lidar = new Lidar(model);
        var truth = scene.rivals().stream()
                .map(rival ->
                        new Label(CarLabels.box(scene, rival, body), OptionalDouble.of(lidar.inView(scene, rival))))
                .toList();
        return LabelledScan.staged(moment, lidar.sweep(scene, moment, noise), scene.viewer(), track, truth);
    }

    private Optional<LabelledScan> picture(
            int moment, Track track, Scene scene, Camera camera, SplittableRandom noise) {
        var truth = CarLabels.pictured(scene, camera, body);
        return worthAPicture.test(truth)
                ? Optional.of(
                        LabelledScan.staged(moment, camera.shoot(scene, moment, noise), scene.viewer(), track, truth))
                : Optional.empty();
    }
}
