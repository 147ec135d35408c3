package org.hotlap.sim.stewards;

import java.util.Arrays;

/** How far one car has moved across the road in the last second. */
final class LateralHistory {
    private final double[] offsets = new double[(int) Math.round(1 / RacingJudge.PERIOD)];
    private int oldest;
    private double now;

    LateralHistory(double d) {
        Arrays.fill(offsets, d);
        now = d;
    }

    void add(double d) {
        offsets[oldest] = now;
        oldest = (oldest + 1) % offsets.length;
        now = d;
    }

    /** In metres, to the left. */
    double moved() {
        return now - offsets[oldest];
    }
}
