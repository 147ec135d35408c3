package org.hotlap.api.estimation;

/**
 * Grip by place, as a part of the car file's, in cells of equal length round the lap. The arrays are shared
 * for speed, so never write to them.
 *
 * @param length of the lap, in metres
 * @param expected the best guess for each cell
 * @param cautious what a plan may count on
 */
public record GripMap(double length, double[] expected, double[] cautious) {
    /** The same grip everywhere, with no uncertainty. */
    public static GripMap uniform(double grip) {
        return new GripMap(1, new double[] {grip}, new double[] {grip});
    }

    /** The number of cells. */
    public int size() {
        return cautious.length;
    }

    /** The cell that holds any s, in metres. */
    public int cell(double s) {
        double cell = s / length * size();
        return cell >= 0 && cell < size() ? (int) cell : Math.floorMod((long) Math.floor(cell), size());
    }

    /** The s in the middle of a cell, in metres. */
    public double centre(int cell) {
        return (cell + 0.5) * length / size();
    }

    /** The best guess at an s, in metres. */
    public double expectedAt(double s) {
        return expected[cell(s)];
    }

    /** What a plan may count on at an s, in metres. */
    public double cautiousAt(double s) {
        return cautious[cell(s)];
    }

    /** The least that a plan may count on from an s and for so many metres on. */
    public double leastCautious(double s, double distance) {
        int first = cell(s);
        double least = cautious[first];
        for (int i = 1; i < size() && (i - 1) * length / size() < distance; i++) {
            least = Math.min(least, cautious[(first + i) % size()]);
        }
        return least;
    }
}
