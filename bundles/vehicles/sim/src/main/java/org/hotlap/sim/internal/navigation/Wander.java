package org.hotlap.sim.internal.navigation;

import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/** An error on three axes that forgets itself slowly: a Gauss-Markov process with a deviation of 1. */
final class Wander {
    private final double kept;
    private final SplittableRandom random;
    private Vector value;

    /** For steps of {@code period} seconds, and a correlation that lasts for {@code life} seconds. */
    Wander(double period, double life, SplittableRandom random) {
        kept = Math.exp(-period / life);
        this.random = random;
        value = Sums.noisy(Sums.ZERO, 1, random);
    }

    Vector next() {
        value = Sums.noisy(Sums.of(kept, value, 0, Sums.ZERO), Math.sqrt(1 - kept * kept), random);
        return value;
    }
}
