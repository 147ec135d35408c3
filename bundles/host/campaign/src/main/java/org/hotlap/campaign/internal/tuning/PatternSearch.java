package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Refines the best point in the unit cube. Each round tries a step either way along every axis, and twice the last move
 * again. A round that finds nothing better halves the step.
 */
final class PatternSearch {
    /** As parts of each range. */
    private static final double FIRST_STEP = 0.125;

    private static final double LEAST_STEP = 1e-3;
    private static final double SAME = 1e-9;

    private double step = FIRST_STEP;
    private double[] centre;
    private boolean begun;

    PatternSearch(double[] start) {
        centre = start;
    }

    /** The points to try next, given the best so far and all that have been tried; none once the step is too small. */
    List<double[]> next(double[] best, List<double[]> tried) {
        if (begun && Arrays.equals(best, centre)) {
            step /= 2;
        }
        begun = true;
        double[] before = centre;
        centre = best;
        if (step < LEAST_STEP) {
            return List.of();
        }
        var fresh = new ArrayList<double[]>();
        for (double[] point : round(before)) {
            double[] within = DoubleStream.of(point)
                    .map(place -> Math.max(0, Math.min(1, place)))
                    .toArray();
            if (isNew(within, tried) && isNew(within, fresh)) {
                fresh.add(within);
            }
        }
        return fresh.isEmpty() ? next(best, tried) : fresh;
    }

    private List<double[]> round(double[] before) {
        var points = new ArrayList<double[]>();
        points.add(IntStream.range(0, centre.length)
                .mapToDouble(i -> centre[i] + 2 * (centre[i] - before[i]))
                .toArray());
        for (int axis = 0; axis < centre.length; axis++) {
            for (double change : new double[] {-step, step}) {
                double[] point = centre.clone();
                point[axis] += change;
                points.add(point);
            }
        }
        return points;
    }

    private static boolean isNew(double[] point, List<double[]> others) {
        return others.stream()
                .noneMatch(other ->
                        IntStream.range(0, point.length).allMatch(i -> Math.abs(point[i] - other[i]) < SAME));
    }
}
