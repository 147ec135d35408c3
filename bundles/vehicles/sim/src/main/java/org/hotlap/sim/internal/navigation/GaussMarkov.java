package org.hotlap.sim.internal.navigation;

import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/** A slowly changing error on three axes: a first-order Gauss-Markov process with a deviation of 1. */
final class GaussMarkov {
    private final double correlation;
    private final SplittableRandom random;
    private Vector value;

    /** The period and the correlation time are in seconds. */
    GaussMarkov(double period, double correlationTime, SplittableRandom random) {
        correlation = Math.exp(-period / correlationTime);
        this.random = random;
        value = VectorSums.noisy(VectorSums.ZERO, 1, random);
    }

    Vector next() {
        value = VectorSums.noisy(
                VectorSums.of(correlation, value, 0, VectorSums.ZERO),
                Math.sqrt(1 - correlation * correlation),
                random);
        return value;
    }
}
