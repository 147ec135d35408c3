package org.hotlap.process.messages;

import java.util.Optional;
import org.hotlap.api.road.Origin;
import org.hotlap.api.road.Track;

/**
 * A {@link Track} as {@link LapSampler} samples it.
 *
 * @param crossfall how far the road falls for each metre to the left
 */
public record TrackTable(
        String name,
        double length,
        double[] x,
        double[] y,
        double[] z,
        double[] crossfall,
        double[] heading,
        double[] curvature,
        double[] leftWidth,
        double[] rightWidth,
        double[] banking,
        double[] slope,
        Optional<Origin> origin,
        Optional<PitLaneTable> pitLane) {
    static TrackTable of(Track track) {
        var lap = new LapSampler(track.length());
        return new TrackTable(
                track.name(),
                track.length(),
                lap.values(s -> track.toWorld(s, 0).x()),
                lap.values(s -> track.toWorld(s, 0).y()),
                lap.values(s -> track.toWorld(s, 0).z()),
                lap.values(s -> track.toWorld(s, 0).z() - track.toWorld(s, 1).z()),
                lap.angles(track::heading),
                lap.values(track::curvature),
                lap.values(track::leftWidth),
                lap.values(track::rightWidth),
                lap.values(track::banking),
                lap.values(track::slope),
                track.origin(),
                track.pitLane().map(lane -> PitLaneTable.of(lane, lap)));
    }
}
