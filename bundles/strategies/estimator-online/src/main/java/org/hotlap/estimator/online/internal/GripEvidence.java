package org.hotlap.estimator.online.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * What one moment says of the grip at a place: the part of the filed grip that is in use, and the part of the real
 * grip that this is. The latter shows in how far the force falls short of a linear tyre's.
 *
 * @param used of the filed grip, by the axle that uses most
 * @param use of the real grip, by the axle that is nearest to its peak
 * @param leastUse that, within the error of the measurement
 */
record GripEvidence(double used, double leastUse, double use, double mostUse) {
    static final GripEvidence NONE = new GripEvidence(0, 0, 0, 0);

    /** The error of the ratio of force to a linear tyre's, and that of the force itself. */
    private static final double RATIO_ERROR = 0.025;

    private static final double FORCE_ERROR = 0.02;

    /** No place is taken to have less than this part of the grip of the whole track. */
    private static final double LEAST_LOCAL = 0.6;

    /** Slip leads force by up to this many seconds. */
    private static final double LEAD = 0.03;

    /** A direction speaks for an axle if it has this part of the force. */
    private static final double LEAST_SHARE = 0.72;

    /** From one axle in one direction, whose linear force changes at a rate in 1/s. */
    static GripEvidence of(SlipCurve curve, SlipPoint point, double rate) {
        double linear = curve.linearForce(point);
        if (Math.abs(point.force()) < LEAST_SHARE * point.total() || linear * point.force() <= 0) {
            return NONE;
        }
        double ratio = point.force() / linear;
        var stiffness = curve.stiffness();
        double error = Math.hypot(RATIO_ERROR, ratio * stiffness.deviation() / stiffness.value())
                + (FORCE_ERROR + ratio * LEAD * Math.abs(rate)) / Math.abs(linear);
        var shape = curve.shape();
        // At a small slip the ratio is mostly noise, and no tyre is near its peak.
        double most = shape.force(Math.abs(linear)
                / (LEAST_LOCAL
                        * curve.grip().value()
                        * Math.max(0.5, point.left(curve.grip().value()))));
        DoubleUnaryOperator use = at -> combined(point, Math.min(most, shape.use(at)));
        return new GripEvidence(
                point.total(),
                use.applyAsDouble(ratio + error),
                use.applyAsDouble(ratio),
                use.applyAsDouble(ratio - error));
    }

    /** With a part u of what the other force leaves in use, the peak is √(other² + (force / u)²). */
    private static double combined(SlipPoint point, double use) {
        return point.total() * use / Math.hypot(point.other() * use, point.force());
    }

    GripEvidence and(GripEvidence other) {
        return new GripEvidence(
                Math.max(used, other.used),
                Math.max(leastUse, other.leastUse),
                Math.max(use, other.use),
                Math.max(mostUse, other.mostUse));
    }
}
