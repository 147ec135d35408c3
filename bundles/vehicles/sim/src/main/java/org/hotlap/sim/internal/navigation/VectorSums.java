package org.hotlap.sim.internal.navigation;

import java.util.SplittableRandom;
import org.hotlap.api.geometry.Vector;

/** Weighted sums of vectors, and noise on them. */
final class VectorSums {
    static final Vector ZERO = new Vector(0, 0, 0);

    private VectorSums() {}

    /** a u + b v */
    static Vector of(double a, Vector u, double b, Vector v) {
        return new Vector(a * u.x() + b * v.x(), a * u.y() + b * v.y(), a * u.z() + b * v.z());
    }

    /** A vector with white noise on each axis. */
    static Vector noisy(Vector value, double deviation, SplittableRandom random) {
        return of(1, value, deviation, new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
    }
}
