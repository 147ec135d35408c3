package org.hotlap.estimator.online.internal;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.hotlap.api.car.Tyre;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Fits force = μ f(k (slip + gain and bias) / μ) to one axle in one direction. Points are averaged in bins by force and
 * speed, and each bin counts with the error of a model. So a long time in one turn adds no false certainty, and what a
 * turn has shown is not forgotten on the straight. Bins by slip would not do: its noise would fill the last of them with
 * points of too little force, which looks like a peak.
 */
final class SlipCurve {
    private static final double BIN_WIDTH = 0.1;

    /** Past the slip of the peak the force grows no more, so the bins go on by this part of the slip. */
    private static final double PEAK_SLIP = 1.7;

    private static final double PAST_PEAK = 0.25;

    /**
     * With a wrong mass, downforce or differential, k differs between slow and fast turns, which would pass for a bend in the curve. So ln k
     * has a trend from the first speed in m/s, with this deviation for each step of the second.
     */
    private static final double REFERENCE_SPEED = 50;

    private static final double SPEED_STEP = 25;
    private static final double TREND_DEVIATION = 0.05;

    /** Braking moves load and force between the axles in ways that the car file knows least. Points count little from this part of the grip. */
    private static final double BRAKING = 0.25;

    private static final int BINS_A_SIDE = 20;

    /** The speeds in m/s that part the bins' three classes. */
    private static final double SLOW = 25;

    private static final double FAST = 45;

    /** A bin counts half from the first number of points, and remembers the second. */
    private static final double HALF_COUNT = 3;

    private static final double MEMORY = 500;

    /** The errors of a bin that do not average out, in slip, in force, and as a part of the force. */
    private static final double SLIP_ERROR = 0.025;

    private static final double FORCE_ERROR = 0.012;
    private static final double RELATIVE_ERROR = 0.03;

    /** Points whose other force leaves less than this part of the grip are left out. */
    private static final double LEAST_LEFT = 0.75;

    /** The most that a step changes the logarithm of a factor. */
    private static final double MOST_STEP = 0.15;

    /** The shape of the curve is itself uncertain. That leaves the first deviation in the peak, and the second more for each part of the peak that has not been reached. */
    private static final double LEAST_GRIP_DEVIATION = 0.012;

    private static final double EXTRAPOLATION = 0.25;
    private static final double LEAST_STIFFNESS_DEVIATION = 0.02;

    /** The places of the unknowns. Grip and stiffness are logarithms. */
    private static final int GRIP = 0;

    private static final int STIFFNESS = 1;
    private static final int BIAS = 2;
    private static final int GAIN = 3;
    private static final int TREND = 4;
    private static final int UNKNOWNS = 5;

    /** What is believed before any point. */
    record Prior(Uncertain grip, Uncertain stiffness, Uncertain bias, Uncertain gain) {}

    private static final class Bin {
        double count;
        double force;
        double slip;
        double perRadian;
        double steered;
        double speed;
    }

    private final CurveShape shape;
    private final @Nullable Bin[] grid = new Bin[3 * (2 * BINS_A_SIDE + 1)];
    private final List<Bin> bins = new ArrayList<>();
    private final DMatrixRMaj information = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
    private final DMatrixRMaj covariance = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
    private final DMatrixRMaj gradient = new DMatrixRMaj(UNKNOWNS, 1);
    private final DMatrixRMaj step = new DMatrixRMaj(UNKNOWNS, 1);
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(UNKNOWNS);
    private final double[] row = new double[UNKNOWNS];
    private final Prior prior;
    private Uncertain gripPrior;
    private double grip;
    private double stiffness;
    private double bias;
    private double gain;
    private double trend;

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

    void add(SlipPoint point) {
        double speed = point.speed();
        double left = point.left(grip);
        if (left < LEAST_LEFT) {
            return;
        }
        double pastPeak = Math.max(0, Math.abs(linearForce(point)) / left - PEAK_SLIP * grip);
        double level = point.force() / left + Math.copySign(PAST_PEAK * pastPeak, point.slip());
        int column = (int) Maths.clamp(Math.rint(level / BIN_WIDTH), -BINS_A_SIDE, BINS_A_SIDE) + BINS_A_SIDE;
        int index = 3 * column + (speed < SLOW ? 0 : speed < FAST ? 1 : 2);
        var bin = grid[index];
        if (bin == null) {
            bin = new Bin();
            grid[index] = bin;
            bins.add(bin);
        }
        double weight = Math.pow(left, 8) / (1 + Math.pow(Math.min(0, point.other()) / BRAKING, 4));
        bin.count = Math.min(MEMORY, bin.count + weight);
        double share = weight / bin.count;
        bin.force += share * (point.force() / left - bin.force);
        bin.slip += share * (point.slip() / left - bin.slip);
        bin.perRadian += share * (point.perRadian() / left - bin.perRadian);
        bin.steered += share * (point.steered() / left - bin.steered);
        bin.speed += share * (speed - bin.speed);
    }

    /** Sets what other evidence says of the peak. */
    void expectGrip(Uncertain expected) {
        gripPrior = expected;
    }

    /** One Gauss-Newton step. */
    void refine() {
        information.zero();
        expect(GRIP, Math.log(gripPrior.value() / grip), gripPrior.deviation() / gripPrior.value());
        expect(
                STIFFNESS,
                Math.log(prior.stiffness().value() / stiffness),
                prior.stiffness().deviation() / prior.stiffness().value());
        expect(BIAS, prior.bias().value() - bias, prior.bias().deviation());
        expect(GAIN, prior.gain().value() - gain, prior.gain().deviation());
        expect(TREND, -trend, TREND_DEVIATION);

        mostForce = 0;
        for (var bin : bins) {
            accumulate(bin);
        }
        if (!solver.setA(information)) {
            return;
        }
        solver.invert(covariance);
        CommonOps_DDRM.mult(covariance, gradient, step);
        double part =
                MOST_STEP / Math.max(MOST_STEP, Math.max(Math.abs(step.get(GRIP)), Math.abs(step.get(STIFFNESS))));
        grip = Maths.clamp(grip * Math.exp(part * step.get(GRIP)), 0.2, 3);
        stiffness = Maths.clamp(stiffness * Math.exp(part * step.get(STIFFNESS)), 0.25, 4);
        bias = Maths.clamp(bias + part * step.get(BIAS), -0.04, 0.04);
        gain = Maths.clamp(gain + part * step.get(GAIN), 0.6, 1.6);
        trend = Maths.clamp(trend + part * step.get(TREND), -0.2, 0.2);
    }

    /** The prior of one unknown, which lies so far from its present value. */
    private void expect(int unknown, double distance, double deviation) {
        double precision = 1 / Math.max(deviation * deviation, 1e-10);
        information.set(unknown, unknown, precision);
        gradient.set(unknown, precision * distance);
    }

    private void accumulate(Bin bin) {

        double k = stiffnessAt(bin.speed);
        double z = k * corrected(bin.slip, bin.perRadian, bin.steered) / grip;
        double slope = shape.slope(z);
        double model = grip * shape.force(z);
        double residual = bin.force - model;
        double variance =
                Math.pow(FORCE_ERROR + RELATIVE_ERROR * Math.abs(bin.force), 2) + Math.pow(SLIP_ERROR * k * slope, 2);
        // A bin that a slide has filled lies far from the curve, and counts less.
        double weight =
                bin.count / (bin.count + HALF_COUNT) / Math.max(variance, Math.abs(residual) * Math.sqrt(variance) / 3);
        double byStiffness = grip * slope * z;
        row[GRIP] = model - byStiffness;
        row[STIFFNESS] = byStiffness;
        row[BIAS] = k * slope * bin.perRadian;
        row[GAIN] = k * slope * bin.steered;
        row[TREND] = byStiffness * steps(bin.speed) / (1 + trend * steps(bin.speed));

        // The Cholesky solver reads only the upper triangle.
        for (int i = 0; i < UNKNOWNS; i++) {
            double weighted = weight * row[i];
            gradient.data[i] += weighted * residual;
            for (int j = i; j < UNKNOWNS; j++) {
                information.data[i * UNKNOWNS + j] += weighted * row[j];
            }
        }
        mostForce = bin.count > HALF_COUNT ? Math.max(mostForce, Math.abs(bin.force)) : mostForce;
    }

    /** The force that a linear tyre would give at a point's slip. */
    double linearForce(SlipPoint point) {
        return stiffnessAt(point.speed()) * corrected(point.slip(), point.perRadian(), point.steered());
    }

    private double stiffnessAt(double speed) {
        return stiffness * (1 + trend * steps(speed));
    }

    private static double steps(double speed) {
        return (speed - REFERENCE_SPEED) / SPEED_STEP;
    }

    CurveShape shape() {
        return shape;
    }

    Uncertain grip() {
        double shapeError = LEAST_GRIP_DEVIATION + EXTRAPOLATION * Math.max(0, 0.9 - mostForce / grip);
        return new Uncertain(
                grip,
                Math.min(
                        gripPrior.deviation(), grip * Math.sqrt(covariance.get(GRIP, GRIP) + shapeError * shapeError)));
    }

    Uncertain stiffness() {
        return new Uncertain(
                stiffness,
                stiffness
                        * Math.sqrt(covariance.get(STIFFNESS, STIFFNESS)
                                + LEAST_STIFFNESS_DEVIATION * LEAST_STIFFNESS_DEVIATION));
    }

    /** What has to be added to the measured slip. */
    Uncertain bias() {
        return new Uncertain(bias, Math.sqrt(covariance.get(BIAS, BIAS)));
    }

    Uncertain gain() {
        return new Uncertain(gain, Math.sqrt(covariance.get(GAIN, GAIN)));
    }

    private double corrected(double slip, double perRadian, double steered) {
        return slip + bias * perRadian + (gain - 1) * steered;
    }
}
