package org.hotlap.perception.clusters.internal;

import java.util.Arrays;

/**
 * The ground, by cloth simulation. Turn the cloud upside down and drop a stiff cloth on it: it comes to lie on the
 * ground, and spans the hollows that cars make. Here the cloud stays upright and the cloth rises from below.
 *
 * <p>Far away, the lines of a LiDAR meet the ground tens of metres apart, so most particles have no point above them.
 * Those are weightless and only follow their neighbours; otherwise the cloth would bulge up into distant cars.
 */
final class ClothFilter {
    /** Between particles, in metres. */
    private static final double SPACING = 2;
    /** How far weight moves a particle from the mean of its neighbours, in metres. The smaller, the stiffer. */
    private static final double SAG = 0.02;
    /** Enough for a change at one particle to be felt some twenty particles away. */
    private static final int STEPS = 60;
    /** The part of its last movement that a particle keeps, which lets the cloth settle in few steps. */
    private static final double MOMENTUM = 0.7;

    private final double firstAlong;
    private final double firstAcross;
    private final int rows;
    private final int columns;
    private final double[] heights;

    ClothFilter(RoadCloud cloud) {
        double leastAlong = 0;
        double mostAlong = 0;
        double leastAcross = 0;
        double mostAcross = 0;
        for (int i = 0; i < cloud.size(); i++) {
            leastAlong = Math.min(leastAlong, cloud.along(i));
            mostAlong = Math.max(mostAlong, cloud.along(i));
            leastAcross = Math.min(leastAcross, cloud.across(i));
            mostAcross = Math.max(mostAcross, cloud.across(i));
        }
        firstAlong = leastAlong;
        firstAcross = leastAcross;
        rows = (int) ((mostAlong - leastAlong) / SPACING) + 2;
        columns = (int) ((mostAcross - leastAcross) / SPACING) + 2;
        double[] stops = new double[rows * columns];
        Arrays.fill(stops, Double.POSITIVE_INFINITY);
        for (int i = 0; i < cloud.size(); i++) {
            int particle = nearest(cloud.along(i), cloud.across(i));
            stops[particle] = Math.min(stops[particle], cloud.height(i));
        }
        heights = settle(stops);
    }

    /** The cloth's height above the map, between its four nearest particles. */
    double heightAt(double along, double across) {
        double u = Math.max(0, (along - firstAlong) / SPACING);
        double v = Math.max(0, (across - firstAcross) / SPACING);
        int row = Math.min((int) u, rows - 2);
        int column = Math.min((int) v, columns - 2);
        int at = row * columns + column;
        double near = heights[at] + (v - column) * (heights[at + 1] - heights[at]);
        double far = heights[at + columns] + (v - column) * (heights[at + columns + 1] - heights[at + columns]);
        return near + (u - row) * (far - near);
    }

    private int nearest(double along, double across) {
        int row = (int) ((along - firstAlong) / SPACING + 0.5);
        return row * columns + (int) ((across - firstAcross) / SPACING + 0.5);
    }

    /** It starts at the usual height of the lowest points, and each particle stops at the lowest point above it. */
    private double[] settle(double[] stops) {
        double[] supported =
                Arrays.stream(stops).filter(Double::isFinite).sorted().toArray();
        double[] cloth = new double[stops.length];
        Arrays.fill(cloth, supported.length > 0 ? supported[supported.length / 4] : 0);
        for (int step = 0; step < STEPS; step++) {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    int at = row * columns + column;
                    double pull = cloth[row > 0 ? at - columns : at]
                            + cloth[row < rows - 1 ? at + columns : at]
                            + cloth[column > 0 ? at - 1 : at]
                            + cloth[column < columns - 1 ? at + 1 : at];
                    double rest = pull / 4 + (Double.isFinite(stops[at]) ? SAG : 0);
                    cloth[at] = Math.min(stops[at], rest + MOMENTUM * (rest - cloth[at]));
                }
            }
        }
        return cloth;
    }
}
