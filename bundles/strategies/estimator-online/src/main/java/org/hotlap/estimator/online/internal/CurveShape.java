package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import org.hotlap.api.car.Tyre;
import org.hotlap.car.Maths;

/**
 * The Magic Formula without its scales: the part u of the peak force over the slip z, which is measured as the part of
 * the peak that a linear tyre would give. Past the peak it is taken to be level.
 */
final class CurveShape {
    private static final int STEPS = 400;
    private static final double MOST_SLIP = 8;

    private final double[] force = new double[STEPS + 1];
    private final double[] useByRatio = new double[STEPS + 1];

    CurveShape(Tyre.Curve curve) {
        for (int i = 1; i <= STEPS; i++) {
            double x = MOST_SLIP * i / STEPS / curve.shape();
            force[i] = Math.max(
                    force[i - 1], Math.sin(curve.shape() * Math.atan(x - curve.curvature() * (x - Math.atan(x)))));
        }
        Arrays.setAll(
                useByRatio, i -> force(Maths.largest(1e-3, MOST_SLIP, 1e-4, z -> force(z) / z >= (double) i / STEPS)));
    }

    /** It is odd in the slip. */
    double force(double slip) {
        return Math.copySign(read(force, Math.abs(slip) / MOST_SLIP), slip);
    }

    double slope(double slip) {
        int i = (int) (Math.abs(slip) / MOST_SLIP * STEPS);
        return i >= STEPS ? 0 : (force[i + 1] - force[i]) * STEPS / MOST_SLIP;
    }

    /** The part of the peak that is in use where the force is this part of a linear tyre's. */
    double use(double ratio) {
        return ratio >= 1 ? 0 : read(useByRatio, Math.max(0, ratio));
    }

    private static double read(double[] table, double part) {
        int i = (int) (part * STEPS);
        return i >= STEPS ? table[STEPS] : table[i] + (part * STEPS - i) * (table[i + 1] - table[i]);
    }
}
