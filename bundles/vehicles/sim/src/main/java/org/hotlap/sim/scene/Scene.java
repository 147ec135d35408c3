package org.hotlap.sim.scene;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

/**
 * One moment, as one car finds it. That car's own bodywork is left out, as a sensor's driver masks it.
 *
 * @param viewer the pose of the car that looks
 */
public record Scene(Scenery scenery, Pose viewer, List<Rival> rivals) {
    public Scene {
        rivals = List.copyOf(rivals);
    }

    /** Another car, with its shape in its own frame. */
    public record Rival(Pose pose, Mesh shape) {
        /** A point of this car, in another's frame. */
        public Vector seenFrom(Pose viewer, Vector point) {
            return viewer.transform().toInner(pose.transform().toOuter(point));
        }
    }
}
