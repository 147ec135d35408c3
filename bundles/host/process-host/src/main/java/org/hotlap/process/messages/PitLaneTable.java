package org.hotlap.process.messages;

import java.util.List;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.RoadPoint;

/** A {@link PitLane} as {@link LapSampler} samples it. */
public record PitLaneTable(
        double entry,
        double length,
        int side,
        double[] offset,
        double[] apron,
        double[] speedLimit,
        List<RoadPoint> boxes) {
    static PitLaneTable of(PitLane lane, LapSampler lap) {
        return new PitLaneTable(
                lane.entry(),
                lane.length(),
                lane.side(),
                lap.values(lane::offset),
                lap.values(lane::apron),
                lap.values(lane::speedLimit),
                lane.boxes());
    }
}
