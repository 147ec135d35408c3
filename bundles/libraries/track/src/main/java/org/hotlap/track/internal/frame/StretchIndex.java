package org.hotlap.track.internal.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hotlap.track.internal.curve.Loop;

/** Finds the stretches of a loop that pass a point, through a grid of square cells. */
public final class StretchIndex {
    private static final double MARK_SPACING_M = 4;
    private static final double CELL_M = 50;

    private final double spacing;
    private final double[] x;
    private final double[] y;
    private final Map<Long, List<Integer>> marksByCell = new HashMap<>();

    public StretchIndex(Loop loop) {
        int count = (int) Math.ceil(loop.period() / MARK_SPACING_M);
        spacing = loop.period() / count;
        x = new double[count];
        y = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = loop.x().at(i * spacing);
            y[i] = loop.y().at(i * spacing);
            marksByCell
                    .computeIfAbsent(cell(x[i], y[i]), key -> new ArrayList<>())
                    .add(i);
        }
    }

    /** Roughly where each nearby stretch comes closest; for a point far from all, where the nearest does. */
    public double[] near(double pointX, double pointY) {
        var found = DoubleStream.builder();
        for (int east = -1; east <= 1; east++) {
            for (int north = -1; north <= 1; north++) {
                long cell = cell(pointX + east * CELL_M, pointY + north * CELL_M);
                for (int mark : marksByCell.getOrDefault(cell, List.of())) {
                    double here = squaredDistance(mark, pointX, pointY);
                    if (here <= CELL_M * CELL_M
                            && here <= squaredDistance((mark + 1) % x.length, pointX, pointY)
                            && here <= squaredDistance((mark + x.length - 1) % x.length, pointX, pointY)) {
                        found.add(mark * spacing);
                    }
                }
            }
        }
        double[] near = found.build().toArray();
        return near.length > 0 ? near : new double[] {nearest(pointX, pointY)};
    }

    /** Roughly where the whole loop comes closest. This looks at all of it. */
    public double nearest(double pointX, double pointY) {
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
        return (long) Math.floor(x / CELL_M) * 1_000_003 + (long) Math.floor(y / CELL_M);
    }
}
