package org.hotlap.driving.lanes;

import java.util.List;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Shared;
import org.hotlap.track.RaceLines;

/**
 * Two racing lines for cars that run side by side. They are parallel and never cross, and are much quicker through a
 * turn than a lane that keeps its place across the road.
 */
public final class SideBySideLines {
    /** From one car's side to the other's, and to the edge, in metres. */
    private static final double GAP = 1.4;

    private static final double EDGE_MARGIN = 0.8;

    private static final Shared<Key, List<Line>> SHAPES = new Shared<>(key ->
            RaceLines.sideBySide(key.track, key.car, EDGE_MARGIN, key.car.body().width() + GAP));

    private record Key(Track track, Car car) {}

    private final Track track;
    private final Lane left;
    private final Lane right;

    /** From an edge to the centre of a car that leaves room for another there. */
    private final double room;

    SideBySideLines(Track track, Car car, LaneBank bank) {
        this.track = track;
        var shapes = SHAPES.of(new Key(track, car));
        right = bank.along(shapes.get(0), 0.25);
        left = bank.along(shapes.get(1), 0.75);
        room = EDGE_MARGIN + 1.5 * car.body().width() + GAP;
    }

    /** The left line for side 1, and the right one for side −1. */
    public Lane on(int side) {
        return side > 0 ? left : right;
    }

    /** The d nearest to {@code d} at which a car on one side leaves room for another beside it. */
    public double leavingRoom(int side, double s, double d) {
        return side
                * Math.max(
                        side * d,
                        Math.min(
                                room - track.width(s, -side),
                                side * on(side).offset().at(s)));
    }
}
