package org.hotlap.pitwall.telemetry;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.geometry.Vector;

/** Paths made small: decimetres, each point as its step from the one before, and few enough for one packet. */
final class Polylines {
    private static final int MAX_POINTS = 360;
    private static final int MAX_POINTS_PER_PATH = 40;
    private static final int MAX_PATHS = 60;
    private static final double PER_METRE = 10;

    private Polylines() {}

    static List<long[]> thinned(List<List<Vector>> paths) {
        int count = Math.min(paths.size(), MAX_PATHS);
        int points = Math.min(MAX_POINTS_PER_PATH, MAX_POINTS / Math.max(1, count));
        var thinned = new ArrayList<long[]>(count);
        for (int i = 0; i < count; i++) {
            thinned.add(steps(spread(paths, i, count), points));
        }
        return thinned;
    }

    /** x and y in turn, of at most so many points. */
    static long[] steps(List<Vector> path, int most) {
        int count = Math.min(path.size(), most);
        long[] steps = new long[2 * count];
        long x = 0;
        long y = 0;
        for (int i = 0; i < count; i++) {
            var point = spread(path, i, count);
            steps[2 * i] = Math.round(point.x() * PER_METRE) - x;
            steps[2 * i + 1] = Math.round(point.y() * PER_METRE) - y;
            x += steps[2 * i];
            y += steps[2 * i + 1];
        }
        return steps;
    }

    /** One of so many items that are evenly spread, from the first to the last. */
    private static <T> T spread(List<T> items, int index, int count) {
        return items.get(count == 1 ? 0 : index * (items.size() - 1) / (count - 1));
    }
}
