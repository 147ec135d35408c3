package org.hotlap.estimator.online.internal;

import org.hotlap.api.car.Tyre;

/**
 * The Magic Formula without its scales: the part u of the peak force over the slip z, which is measured as the part of
 * the peak that a linear tyre would give. Past the peak it is taken to be level.
 */
final class CurveShape {
    private static final int STEPS = 400;
    private static final double MOST_SLIP = 8;

    private final double[] force = new double[STEPS + 1];

    CurveShape(Tyre.Curve curve) {
        for (int i = 1; i <= STEPS; i++) {
            double x = MOST_SLIP * i / STEPS / curve.shape();
            force[i] = Math.max(
                    force[i - 1], Math.sin(curve.shape() * Math.atan(x - curve.curvature() * (x - Math.atan(x)))));
        }
    }

    /** It is odd in the slip. */
    double force(double slip) {
        return Math.copySign(interpolate(Math.abs(slip) / MOST_SLIP), slip);
    }

    double slope(double slip) {
        int i = (int) (Math.abs(slip) / MOST_SLIP * STEPS);
        return i >= STEPS ? 0 : (force[i + 1] - force[i]) * STEPS / MOST_SLIP;
    }

    private double interpolate(double part) {
        int i = (int) (part * STEPS);
        return i >= STEPS ? force[STEPS] : force[i] + (part * STEPS - i) * (force[i + 1] - force[i]);
    }
}
