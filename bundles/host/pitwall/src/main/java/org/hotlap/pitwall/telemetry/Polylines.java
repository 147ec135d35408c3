package org.hotlap.pitwall.telemetry;

import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;

/** Paths made small: decimetres, each point as its step from the one before, and few enough for one packet. */
final class Polylines {
    private static final int MAX_POINTS = 360;
    private static final int MAX_POINTS_PER_PATH = 40;
    private static final int MAX_PATHS = 60;
    private static final double PER_METRE = 10;

    private Polylines() {}

    static List<long[]> thinned(List<List<Vector>> paths) {
        var kept = spread(paths, MAX_PATHS);
        int points = Math.min(MAX_POINTS_PER_PATH, MAX_POINTS / Math.max(1, kept.size()));
        return kept.stream().map(path -> steps(spread(path, points))).toList();
    }

    /** x and y in turn. */
    static long[] steps(List<Vector> path) {
        long[] steps = new long[2 * path.size()];
        long x = 0;
        long y = 0;
        for (int i = 0; i < path.size(); i++) {
            steps[2 * i] = Math.round(path.get(i).x() * PER_METRE) - x;
            steps[2 * i + 1] = Math.round(path.get(i).y() * PER_METRE) - y;
            x += steps[2 * i];
            y += steps[2 * i + 1];
        }
        return steps;
    }

    /** At most so many items, evenly spread, with the first and the last. */
    private static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
                        .toList();
    }
}
