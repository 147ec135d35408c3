package org.hotlap.perceptiontools.internal.source;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.optics.Lidar;
import org.hotlap.sim.optics.OpticalSensors;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;

/** Simulates the sensors on staged scenes, and labels what they show. */
public final class GeneratedScans {
    /** The scenery and the light are drawn anew after this many scenes. */
    private static final int SCENES_PER_DAY = 8;

    private final Body body;
    private final boolean withLidar;
    private final Lidar lidar = new Lidar();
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
    public void forEach(
            List<Track> tracks, int scenes, double dustPerKilometre, long seed, Consumer<LabelledScan> sink) {
        var seeds = new SplittableRandom(seed);
        for (int first = 0; first < scenes; first += SCENES_PER_DAY) {
            var track = tracks.get(first / SCENES_PER_DAY % tracks.size());
            var scenery = Scenery.of(track, dustPerKilometre, seeds.nextLong());
            var generator = new SceneGenerator(track, body, seeds.split());
            var noise = seeds.split();
            for (int moment = first; moment < Math.min(scenes, first + SCENES_PER_DAY); moment++) {
                sense(moment, track, generator.next(scenery), noise, sink);
            }
        }
    }

    private void sense(int moment, Track track, Scene scene, SplittableRandom noise, Consumer<LabelledScan> sink) {
        if (withLidar) {
            var truth = scene.rivals().stream()
                    .map(rival -> new Label(box(scene, rival), OptionalDouble.of(Lidar.inView(scene, rival))))
                    .toList();
            sink.accept(LabelledScan.staged(moment, lidar.sweep(scene, moment, noise), scene.viewer(), track, truth));
        }
        for (var camera : cameras) {
            var truth = scene.rivals().stream()
                    .flatMap(rival -> pictured(scene, rival, camera).stream())
                    .toList();
            if (worthAPicture.test(truth)) {
                sink.accept(
                        LabelledScan.staged(moment, camera.shoot(scene, moment, noise), scene.viewer(), track, truth));
            }
        }
    }

    private Optional<Label> pictured(Scene scene, Scene.Rival rival, Camera camera) {
        double inView = camera.inView(scene, rival);
        return inView == 0
                ? Optional.empty()
                : camera.box(scene, rival)
                        .map(pixels -> new Label(box(scene, rival).withPixels(pixels), OptionalDouble.of(inView)));
    }

    private Detection box(Scene scene, Scene.Rival rival) {
        var centre = rival.seenFrom(scene.viewer(), new Vector(0, 0, CarShape.HEIGHT / 2));
        var ahead = rival.seenFrom(scene.viewer(), new Vector(1, 0, CarShape.HEIGHT / 2));
        return Detection.of(Detection.CAR, 1, centre, Covariance.round(0))
                .withBox(
                        Math.atan2(ahead.y() - centre.y(), ahead.x() - centre.x()),
                        new Vector(body.length(), body.width(), CarShape.HEIGHT));
    }
}
