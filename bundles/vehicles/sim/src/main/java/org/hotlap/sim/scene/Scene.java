package org.hotlap.sim.scene;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.CarState;

/**
 * One moment, as one car finds it.
 *
 * @param viewer the state of the car that looks
 * @param bodywork that car's own shape, if its sensors see it
 */
public record Scene(Scenery scenery, CarState viewer, Optional<Mesh> bodywork, List<Rival> rivals) {
    public Scene {
        rivals = List.copyOf(rivals);
    }

    /** Another car, with its shape in its own frame and its speed along its x axis in m/s. */
    public record Rival(Pose pose, double speed, Mesh shape) {
        /** A point of this car, in another's frame. */
        public Vector seenFrom(Pose viewer, Vector point) {
            return viewer.transform().toInner(pose.transform().toOuter(point));
        }
    }
}
