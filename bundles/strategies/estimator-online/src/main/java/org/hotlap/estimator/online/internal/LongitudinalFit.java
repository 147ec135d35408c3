package org.hotlap.estimator.online.internal;

import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;

/** A Kalman filter on three factors in m a + rolling = drive F_engine − brake F_brakes − drag F_air. */
final class LongitudinalFit {
    /** The error of one balance in newtons, and as a part of its forces. Successive errors are alike, so these are generous. */
    private static final double ERROR = 900;

    private static final double RELATIVE_ERROR = 0.25;

    /** How the variance of each factor grows at each step. */
    private static final double DRIFT = 2e-7;

    /** The model's own error, as a deviation. */
    private static final double LEAST_DEVIATION = 0.03;

    private final DMatrix3 factors;
    private final DMatrix3x3 covariance = new DMatrix3x3();
    private final DMatrix3 forces = new DMatrix3();
    private final DMatrix3 spread = new DMatrix3();

    LongitudinalFit(CarEstimate prior) {
        factors = new DMatrix3(
                prior.driveForce().value(),
                prior.brakeForce().value(),
                prior.drag().value());
        covariance.a11 = Math.pow(prior.driveForce().deviation(), 2);
        covariance.a22 = Math.pow(prior.brakeForce().deviation(), 2);
        covariance.a33 = Math.pow(prior.drag().deviation(), 2);
    }

    /** All in newtons, by the car file. */
    void add(double measured, double engine, double brakes, double drag) {
        forces.setTo(engine, -brakes, -drag);
        covariance.a11 += DRIFT;
        covariance.a22 += DRIFT;
        covariance.a33 += DRIFT;
        CommonOps_DDF3.mult(covariance, forces, spread);
        double variance =
                CommonOps_DDF3.dot(forces, spread) + Math.pow(ERROR + RELATIVE_ERROR * (Math.abs(engine) + brakes), 2);
        double weightedInnovation = (measured - CommonOps_DDF3.dot(forces, factors)) / variance;
        factors.setTo(
                bounded(factors.a1 + spread.a1 * weightedInnovation),
                bounded(factors.a2 + spread.a2 * weightedInnovation),
                bounded(factors.a3 + spread.a3 * weightedInnovation));
        CommonOps_DDF3.multAddOuter(1, covariance, -1 / variance, spread, spread, covariance);
    }

    Uncertain drive() {
        return factor(factors.a1, covariance.a11);
    }

    Uncertain brakes() {
        return factor(factors.a2, covariance.a22);
    }

    Uncertain drag() {
        return factor(factors.a3, covariance.a33);
    }

    private static Uncertain factor(double value, double variance) {
        return new Uncertain(value, Math.sqrt(variance + LEAST_DEVIATION * LEAST_DEVIATION));
    }

    private static double bounded(double factor) {
        return Maths.clamp(factor, 0.25, 3);
    }
}
