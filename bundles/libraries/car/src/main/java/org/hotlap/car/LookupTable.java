package org.hotlap.car;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function sampled at even steps from zero, read by linear interpolation and held level past its ends. */
final class LookupTable {
    private final double[] values;
    private final double perUnit;

    LookupTable(double end, int steps, DoubleUnaryOperator function) {
        perUnit = steps / end;
        values = new double[steps + 1];
        Arrays.setAll(values, i -> function.applyAsDouble(i / perUnit));
    }

    double at(double x) {
        double position = x * perUnit;
        if (position <= 0) {
            return values[0];
        }
        int i = (int) position;
        return i >= values.length - 1
                ? values[values.length - 1]
                : values[i] + (position - i) * (values[i + 1] - values[i]);
    }
}
