package org.hotlap.track.internal.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hotlap.track.internal.curve.Loop;

/** Finds the stretches of a loop that pass a point, through a grid of square cells. */
public final class StretchIndex {
    private static final double MARK_SPACING_M = 4;
    private static final double CELL_M = 50;

    /** What the key of a cell grows by from one to the next eastwards. */
    private static final long COLUMN = 1_000_003;

    private static final int[] NONE = {};

    private final double spacing;
    private final double[] x;
    private final double[] y;
    /** For each cell, the marks in it and in the eight around it. */
    private final Map<Long, int[]> marksAround = new HashMap<>();

    public StretchIndex(Loop loop) {
        int count = (int) Math.ceil(loop.period() / MARK_SPACING_M);
        spacing = loop.period() / count;
        x = new double[count];
        y = new double[count];
        var marks = new HashMap<Long, IntStream.Builder>();
        for (int i = 0; i < count; i++) {
            x[i] = loop.x().at(i * spacing);
            y[i] = loop.y().at(i * spacing);
            for (int around = 0; around < 9; around++) {
                long cell = cell(x[i], y[i]) + (around % 3 - 1) * COLUMN + (around / 3 - 1);
                marks.computeIfAbsent(cell, key -> IntStream.builder()).add(i);
            }
        }
        marks.forEach((cell, found) -> marksAround.put(cell, found.build().toArray()));
    }

    /** Roughly where each nearby stretch comes closest; for a point far from all, where the nearest does. */
    public double[] near(double pointX, double pointY) {
        double[] near = {};
        for (int mark : marksAround.getOrDefault(cell(pointX, pointY), NONE)) {
            double here = squaredDistance(mark, pointX, pointY);
            if (here <= CELL_M * CELL_M
                    && here <= squaredDistance(mark + 1 < x.length ? mark + 1 : 0, pointX, pointY)
                    && here <= squaredDistance((mark > 0 ? mark : x.length) - 1, pointX, pointY)) {
                near = Arrays.copyOf(near, near.length + 1);
                near[near.length - 1] = mark * spacing;
            }
        }
        return near.length > 0 ? near : new double[] {nearest(pointX, pointY)};
    }

    /** Roughly where the whole loop comes closest. This looks at all of it. */
    private double nearest(double pointX, double pointY) {
        int best = 0;
        for (int mark = 1; mark < x.length; mark++) {
            if (squaredDistance(mark, pointX, pointY) < squaredDistance(best, pointX, pointY)) {
                best = mark;
            }
        }
        return best * spacing;
    }

    private double squaredDistance(int mark, double pointX, double pointY) {
        return (x[mark] - pointX) * (x[mark] - pointX) + (y[mark] - pointY) * (y[mark] - pointY);
    }

    private static long cell(double x, double y) {
        return (long) Math.floor(x / CELL_M) * COLUMN + (long) Math.floor(y / CELL_M);
    }
}
