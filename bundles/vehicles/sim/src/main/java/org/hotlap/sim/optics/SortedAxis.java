package org.hotlap.sim.optics;

import java.util.stream.IntStream;

/** Rising values, such as the slopes of a sensor's rows, that can be searched in constant time. */
final class SortedAxis {
    private static final int BINS_PER_VALUE = 4;

    private final double[] values;
    private final int[] firstOfBin;
    private final double binsPerUnit;

    SortedAxis(double[] values) {
        this.values = values;
        firstOfBin = new int[BINS_PER_VALUE * values.length + 1];
        binsPerUnit = (firstOfBin.length - 1) / (last() - first());
        int index = 0;
        for (int bin = 0; bin < firstOfBin.length; bin++) {
            while (binOf(values[index]) < bin && index < values.length - 1) {
                index++;
            }
            firstOfBin[bin] = index;
        }
    }

    /** The middles of equal parts of a range. */
    static SortedAxis even(double from, double to, int size) {
        return new SortedAxis(IntStream.range(0, size)
                .mapToDouble(i -> from + (to - from) * (i + 0.5) / size)
                .toArray());
    }

    int size() {
        return values.length;
    }

    double get(int index) {
        return values[index];
    }

    double first() {
        return values[0];
    }

    double last() {
        return values[values.length - 1];
    }

    /** How many values are less than this one. */
    int countBelow(double value) {
        if (value > last()) {
            return values.length;
        }
        int index = firstOfBin[Math.max(0, binOf(value))];
        while (values[index] < value) {
            index++;
        }
        return index;
    }

    private int binOf(double value) {
        return (int) ((value - first()) * binsPerUnit);
    }
}
