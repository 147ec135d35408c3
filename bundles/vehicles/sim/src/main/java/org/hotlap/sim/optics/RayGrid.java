package org.hotlap.sim.optics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hotlap.api.geometry.Vector;

/**
 * A sensor's rays, in columns from right to left and rows from the bottom up. A ray runs along (1, left, up).
 *
 * @param stretch by which each column multiplies the slopes of the rows
 */
record RayGrid(SortedAxis columns, SortedAxis rows, double[] stretch) {
    /** Rays through a flat grid, as in a camera. */
    static RayGrid flat(SortedAxis columns, SortedAxis rows) {
        double[] stretch = new double[columns.size()];
        Arrays.fill(stretch, 1);
        return new RayGrid(columns, rows, stretch);
    }

    /** Rays whose rows keep their elevation as they sweep round, as in a LiDAR. */
    static RayGrid swept(DoubleStream azimuths, DoubleStream elevations) {
        double[] lefts = azimuths.map(Math::tan).toArray();
        return new RayGrid(
                new SortedAxis(lefts),
                new SortedAxis(elevations.map(Math::tan).toArray()),
                DoubleStream.of(lefts).map(left -> Math.sqrt(1 + left * left)).toArray());
    }

    int size() {
        return columns.size() * rows.size();
    }

    int ray(int column, int row) {
        return column * rows.size() + row;
    }

    double left(int column) {
        return columns.get(column);
    }

    double up(int column, int row) {
        return rows.get(row) * stretch[column];
    }

    /** Whether a sphere reaches into the wedge that the columns span. */
    boolean spans(Vector centre, double radius) {
        double right = columns.first();
        double left = columns.last();
        return centre.y() - left * centre.x() < radius * Math.sqrt(1 + left * left)
                && right * centre.x() - centre.y() < radius * Math.sqrt(1 + right * right)
                && centre.x() > -radius;
    }
}
