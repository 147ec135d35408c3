package org.hotlap.driver.internal.calibration;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.geometry.Transform;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;

/**
 * Looks for a wall that stands on the surveyed road: something upright, and longer than any car. A survey that is
 * shifted towards a wall would have the race line run through it.
 */
final class WallCheck {
    /** The road is searched in cells, in metres: so far each way, so long and so wide. */
    private static final double REACH = 24;

    private static final double CELL_LENGTH = 2;
    private static final double CELL_WIDTH = 0.5;
    /** In metres: how far inside an edge the search begins, and between which heights above the road it looks. */
    private static final double EDGE_TOLERANCE = 0.3;

    private static final double LOWEST = 0.15;
    private static final double HIGHEST = 2;
    /** The heights in an upright cell span this, in metres, which no banking does. */
    private static final double UPRIGHT = 0.35;

    private static final int WALL_CELLS = 8;
    private static final int MOST_POINTS = 20_000;

    /** Its depth counts inwards from the nearer edge. */
    private record Cell(boolean left, int along, int depth) {}

    private final Track track;
    private final RoadPoint place;
    private final Transform car;
    private final Map<Cell, DoubleSummaryStatistics> heights = new LinkedHashMap<>();

    /** The car is taken to lie on the road, so an error in the height of its fix does not count. */
    WallCheck(Track track, RoadPoint place, double yaw) {
        this.track = track;
        this.place = place;
        car = track.poseAt(place.s(), place.d(), yaw).transform();
    }

    Optional<CalibrationError> check(Collection<Cloud> sweeps) {
        for (var sweep : sweeps) {
            var mount = sweep.sensor().mount().transform();
            float[] points = sweep.points();
            int step = Cloud.STRIDE * (1 + sweep.size() * sweeps.size() / MOST_POINTS);
            for (int i = 0; i < points.length; i += step) {
                add(mount.toOuter(new Vector(points[i], points[i + 1], points[i + 2])));
            }
        }
        return wall(true).or(() -> wall(false));
    }

    private void add(Vector seen) {
        if (!(Math.abs(seen.x()) < REACH && Math.abs(seen.y()) < REACH)) {
            return;
        }
        var point = car.toOuter(seen);
        var on = track.toRoad(point.x(), point.y(), place.s() + seen.x());
        double fromLeft = track.leftWidth(on.s()) - on.d();
        double fromRight = on.d() + track.rightWidth(on.s());
        double depth = Math.min(fromLeft, fromRight);
        double height = point.z() - track.toWorld(on.s(), on.d()).z();
        if (depth > EDGE_TOLERANCE && height > LOWEST && height < HIGHEST) {
            int along = (int) Math.floor(track.ahead(place.s(), on.s()) / CELL_LENGTH);
            heights.computeIfAbsent(
                            new Cell(fromLeft < fromRight, along, (int) (depth / CELL_WIDTH)),
                            cell -> new DoubleSummaryStatistics())
                    .accept(height);
        }
    }

    private Optional<CalibrationError> wall(boolean left) {
        var depths = new TreeMap<Integer, Integer>();
        heights.forEach((cell, span) -> {
            if (cell.left() == left && span.getMax() - span.getMin() > UPRIGHT) {
                depths.merge(cell.along(), cell.depth(), Math::min);
            }
        });
        return depths.keySet().stream()
                .map(first -> depths.subMap(first, first + WALL_CELLS).values())
                .filter(run -> run.size() == WALL_CELLS)
                .findFirst()
                .map(run -> CELL_WIDTH
                        * run.stream()
                                .mapToDouble(depth -> depth + 0.5)
                                .average()
                                .orElseThrow())
                .flatMap(depth -> CalibrationError.of(
                        "wall",
                        "shifted survey: the LiDAR sees a wall " + CalibrationError.metres(depth)
                                + " inside the track's " + (left ? "left" : "right")
                                + " edge. Check the track's origin and gnss_offset_m"));
    }
}
