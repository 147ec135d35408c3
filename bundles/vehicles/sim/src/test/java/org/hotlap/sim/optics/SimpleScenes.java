package org.hotlap.sim.optics;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Colour;
import org.hotlap.sim.scene.Light;
import org.hotlap.sim.scene.Material;
import org.hotlap.sim.scene.Mesh;
import org.hotlap.sim.scene.Scene;
import org.hotlap.sim.scene.Scenery;

/** Scenes that are simple enough to work out by hand. */
final class SimpleScenes {
    static final double[] GROUND = {-900, -900, 0, 900, -900, 0, 0, 900, 0};

    static final CarState AT_REST = new CarState(0, Pose.ORIGIN, 0, 0, 0, 0, 0, 0);

    private SimpleScenes() {}

    static Scene scene(double[] corners, Pose... cars) {
        var surfaces = Collections.nCopies(corners.length / Mesh.STRIDE, new Material(new Colour(0, 0.8, 0), 0.5));
        var scenery = new Scenery(
                List.of(new Mesh(corners, new double[corners.length], surfaces, new Vector(0, 0, 0), 2000)),
                List.of(),
                List.of(),
                Light.of(1));
        var shape = CarShape.of(CarFile.load("av21").body(), 3);
        return new Scene(
                scenery,
                AT_REST,
                Optional.empty(),
                Stream.of(cars).map(pose -> new Scene.Rival(pose, 0, shape)).toList());
    }
}
