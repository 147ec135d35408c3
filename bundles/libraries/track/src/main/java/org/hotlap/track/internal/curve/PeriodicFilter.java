package org.hotlap.track.internal.curve;

/** Evens out periodic samples without overshoot. */
public final class PeriodicFilter {
    private static final int PASSES = 3;

    private PeriodicFilter() {}

    /** Three moving averages over ±reach samples: close to a Gaussian with σ = reach + ½. */
    public static double[] of(double[] samples, int reach) {
        int count = samples.length;
        double[] from = samples;
        for (int pass = 0; pass < PASSES; pass++) {
            double[] to = new double[count];
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (int k = -reach; k <= reach; k++) {
                    sum += from[Math.floorMod(i + k, count)];
                }
                to[i] = sum / (2 * reach + 1);
            }
            from = to;
        }
        return from;
    }
}
