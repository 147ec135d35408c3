package org.hotlap.sim.internal.navigation;

import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/** An error on three axes that forgets itself slowly: a Gauss-Markov process with a deviation of 1. */
final class GaussMarkov {
    private final double kept;
    private final SplittableRandom random;
    private Vector value;

    /** For steps of {@code period} seconds, and a correlation that lasts for {@code life} seconds. */
    GaussMarkov(double period, double life, SplittableRandom random) {
        kept = Math.exp(-period / life);
        this.random = random;
        value = VectorSums.noisy(VectorSums.ZERO, 1, random);
    }

    Vector next() {
        value = VectorSums.noisy(VectorSums.of(kept, value, 0, VectorSums.ZERO), Math.sqrt(1 - kept * kept), random);
        return value;
    }
}
