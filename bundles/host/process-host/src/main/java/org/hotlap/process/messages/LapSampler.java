package org.hotlap.process.messages;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Angles;

/**
 * Samples a function of s at even steps. Sample 1 is at s = 0. One sample before the lap and two from its end on let
 * a reader interpolate a cubic anywhere without wrapping an index.
 *
 * @param length of the lap, in metres
 */
record LapSampler(double length) {
    private static final double STEP_M = 1;
    private static final int EXTRA_SAMPLES = 3;

    double[] values(DoubleUnaryOperator function) {
        int steps = (int) Math.ceil(length / STEP_M);
        var values = new double[steps + EXTRA_SAMPLES];
        Arrays.setAll(values, i -> function.applyAsDouble((i - 1) * length / steps));
        return values;
    }

    /** Without jumps of a whole turn. */
    double[] angles(DoubleUnaryOperator function) {
        var angles = values(function);
        for (int i = 1; i < angles.length; i++) {
            angles[i] = angles[i - 1] + Angles.between(angles[i - 1], angles[i]);
        }
        return angles;
    }
}
