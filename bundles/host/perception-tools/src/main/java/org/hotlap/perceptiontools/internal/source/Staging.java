package org.hotlap.perceptiontools.internal.source;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.road.Track;
import org.hotlap.sim.optics.LidarModel;

/**
 * Which scenes to stage.
 *
 * @param varied whether the scenery, the cars and the sensors are drawn at random, as for training
 * @param lidar without one, the AV-21's or, in varied scenes, any
 */
public record Staging(
        List<Track> tracks,
        int scenes,
        double dustPerKilometre,
        long seed,
        boolean varied,
        Optional<LidarModel> lidar) {}
