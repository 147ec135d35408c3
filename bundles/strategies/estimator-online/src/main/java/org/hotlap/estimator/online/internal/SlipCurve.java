package org.hotlap.estimator.online.internal;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Fits force = μ f(k (slip + gain and bias) / μ) to one axle in one direction. Points are averaged in bins by slip and
 * speed, and each bin counts with the error of a model. So a long time at one slip adds no false certainty, and what a
 * turn has shown is not forgotten on the straight.
 */
final class SlipCurve {
    private static final double BIN_WIDTH = 0.14;
    private static final int BINS_A_SIDE = 20;

    /** The speeds in m/s that part the bins' three classes. */
    private static final double SLOW = 25;

    private static final double FAST = 45;

    /** A bin counts half from the first number of points, and remembers the second. */
    private static final double HALF_COUNT = 3;

    private static final double MEMORY = 100;

    /** The errors of a bin that do not average out, in slip, in force, and as a part of the force. */
    private static final double SLIP_ERROR = 0.025;

    private static final double FORCE_ERROR = 0.012;
    private static final double RELATIVE_ERROR = 0.045;

    /** Points whose other force leaves less than this part of the grip are left out. */
    private static final double LEAST_LEFT = 0.75;

    /** The most that a step changes the logarithm of a factor. */
    private static final double MOST_STEP = 0.15;

    /** The shape of the curve is itself uncertain. That leaves the first deviation in the peak, and the second more for each part of the peak that has not been reached. */
    private static final double LEAST_GRIP_DEVIATION = 0.018;

    private static final double EXTRAPOLATION = 0.2;
    private static final double LEAST_STIFFNESS_DEVIATION = 0.02;

    /** What is believed before any point. */
    record Prior(Uncertain grip, Uncertain stiffness, Uncertain bias, Uncertain gain) {}

    private static final class Bin {
        double count;
        double force;
        double slip;
        double perRadian;
        double steered;
    }

    private final CurveShape shape;
    private final @Nullable Bin[] grid = new Bin[3 * (2 * BINS_A_SIDE + 1)];
    private final List<Bin> bins = new ArrayList<>();
    private final DMatrix4x4 information = new DMatrix4x4();
    private final DMatrix4x4 covariance = new DMatrix4x4();
    private final DMatrix4 gradient = new DMatrix4();
    private final DMatrix4 step = new DMatrix4();
    private final Prior prior;
    private Uncertain gripPrior;
    private double grip;
    private double stiffness;
    private double bias;
    private double gain;
    private double mostForce;

    SlipCurve(Tyre.Curve curve, Prior prior) {
        shape = new CurveShape(curve);
        this.prior = prior;
        gripPrior = prior.grip();
        grip = prior.grip().value();
        stiffness = prior.stiffness().value();
        bias = prior.bias().value();
        gain = prior.gain().value();
        refine();
    }

    void add(SlipPoint point, double speed) {
        double left = point.left(grip);
        if (left < LEAST_LEFT) {
            return;
        }
        int column =
                (int) Maths.clamp(Math.rint(point.slip() / left / BIN_WIDTH), -BINS_A_SIDE, BINS_A_SIDE) + BINS_A_SIDE;
        int index = 3 * column + (speed < SLOW ? 0 : speed < FAST ? 1 : 2);
        var bin = grid[index];
        if (bin == null) {
            bin = new Bin();
            grid[index] = bin;
            bins.add(bin);
        }
        double weight = Math.pow(left, 8);
        bin.count = Math.min(MEMORY, bin.count + weight);
        double share = weight / bin.count;
        bin.force += share * (point.force() / left - bin.force);
        bin.slip += share * (point.slip() / left - bin.slip);
        bin.perRadian += share * (point.perRadian() / left - bin.perRadian);
        bin.steered += share * (point.steered() / left - bin.steered);
    }

    /** Sets what other evidence says of the peak. */
    void expectGrip(Uncertain expected) {
        gripPrior = expected;
    }

    /** One Gauss-Newton step in ln μ, ln k, the bias and the gain. */
    void refine() {
        CommonOps_DDF4.fill(information, 0);
        information.a11 = precision(gripPrior.deviation() / gripPrior.value());
        information.a22 =
                precision(prior.stiffness().deviation() / prior.stiffness().value());
        information.a33 = precision(prior.bias().deviation());
        information.a44 = precision(prior.gain().deviation());
        gradient.setTo(
                information.a11 * Math.log(gripPrior.value() / grip),
                information.a22 * Math.log(prior.stiffness().value() / stiffness),
                information.a33 * (prior.bias().value() - bias),
                information.a44 * (prior.gain().value() - gain));
        mostForce = 0;
        for (var bin : bins) {
            accumulate(bin);
        }
        information.a21 = information.a12;
        information.a31 = information.a13;
        information.a41 = information.a14;
        information.a32 = information.a23;
        information.a42 = information.a24;
        information.a43 = information.a34;
        CommonOps_DDF4.invert(information, covariance);
        CommonOps_DDF4.mult(covariance, gradient, step);
        double part = MOST_STEP / Math.max(MOST_STEP, Math.max(Math.abs(step.a1), Math.abs(step.a2)));
        grip = Maths.clamp(grip * Math.exp(part * step.a1), 0.2, 3);
        stiffness = Maths.clamp(stiffness * Math.exp(part * step.a2), 0.25, 4);
        bias = Maths.clamp(bias + part * step.a3, -0.04, 0.04);
        gain = Maths.clamp(gain + part * step.a4, 0.6, 1.6);
    }

    private void accumulate(Bin bin) {
        double z = stiffness * corrected(bin.slip, bin.perRadian, bin.steered) / grip;
        double slope = shape.slope(z);
        double model = grip * shape.force(z);
        double residual = bin.force - model;
        double variance = Math.pow(FORCE_ERROR + RELATIVE_ERROR * Math.abs(bin.force), 2)
                + Math.pow(SLIP_ERROR * stiffness * slope, 2);
        // A bin that a slide has filled lies far from the curve, and counts less.
        double weight =
                bin.count / (bin.count + HALF_COUNT) / Math.max(variance, Math.abs(residual) * Math.sqrt(variance) / 3);
        double byStiffness = grip * slope * z;
        double byGrip = model - byStiffness;
        double byBias = stiffness * slope * bin.perRadian;
        double byGain = stiffness * slope * bin.steered;
        information.a11 += weight * byGrip * byGrip;
        information.a12 += weight * byGrip * byStiffness;
        information.a13 += weight * byGrip * byBias;
        information.a14 += weight * byGrip * byGain;
        information.a22 += weight * byStiffness * byStiffness;
        information.a23 += weight * byStiffness * byBias;
        information.a24 += weight * byStiffness * byGain;
        information.a33 += weight * byBias * byBias;
        information.a34 += weight * byBias * byGain;
        information.a44 += weight * byGain * byGain;
        gradient.a1 += weight * byGrip * residual;
        gradient.a2 += weight * byStiffness * residual;
        gradient.a3 += weight * byBias * residual;
        gradient.a4 += weight * byGain * residual;
        mostForce = bin.count > HALF_COUNT ? Math.max(mostForce, Math.abs(bin.force)) : mostForce;
    }

    /** The force that a linear tyre would give at a point's slip. */
    double linearForce(SlipPoint point) {
        return stiffness * corrected(point.slip(), point.perRadian(), point.steered());
    }

    CurveShape shape() {
        return shape;
    }

    Uncertain grip() {
        double shapeError = LEAST_GRIP_DEVIATION + EXTRAPOLATION * Math.max(0, 0.9 - mostForce / grip);
        return new Uncertain(
                grip, Math.min(gripPrior.deviation(), grip * Math.sqrt(covariance.a11 + shapeError * shapeError)));
    }

    Uncertain stiffness() {
        return new Uncertain(
                stiffness,
                stiffness * Math.sqrt(covariance.a22 + LEAST_STIFFNESS_DEVIATION * LEAST_STIFFNESS_DEVIATION));
    }

    /** What has to be added to the measured slip. */
    Uncertain bias() {
        return new Uncertain(bias, Math.sqrt(covariance.a33));
    }

    Uncertain gain() {
        return new Uncertain(gain, Math.sqrt(covariance.a44));
    }

    private double corrected(double slip, double perRadian, double steered) {
        return slip + bias * perRadian + (gain - 1) * steered;
    }

    private static double precision(double deviation) {
        return 1 / Math.max(deviation * deviation, 1e-10);
    }
}
