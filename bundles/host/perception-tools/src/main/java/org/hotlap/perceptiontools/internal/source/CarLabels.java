package org.hotlap.perceptiontools.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.sim.optics.Camera;
import org.hotlap.sim.scene.CarShape;
import org.hotlap.sim.scene.Scene;

/** Labels for the cars of a scene, in the viewer's frame. */
public final class CarLabels {
    private CarLabels() {}

    /** The box round a car of this size. */
    public static Detection box(Scene scene, Scene.Rival rival, Body body) {
        var centre = rival.seenFrom(scene.viewer().pose(), new Vector(0, 0, CarShape.HEIGHT / 2));
        var ahead = rival.seenFrom(scene.viewer().pose(), new Vector(1, 0, CarShape.HEIGHT / 2));
        return Detection.of(Detection.CAR, 1, centre, Covariance.round(0))
                .withBox(Math.atan2(ahead.y() - centre.y(), ahead.x() - centre.x()), CarShape.size(body));
    }

    /** The cars of which a camera sees anything, with their boxes in its image. */
    public static List<Label> pictured(Scene scene, Camera camera, Body body) {
        var labels = new ArrayList<Label>();
        for (var rival : scene.rivals()) {
            double inView = camera.inView(scene, rival);
            if (inView > 0) {
                camera.box(scene, rival)
                        .ifPresent(pixels -> labels.add(
                                new Label(box(scene, rival, body).withPixels(pixels), OptionalDouble.of(inView))));
            }
        }
        return labels;
    }
}
