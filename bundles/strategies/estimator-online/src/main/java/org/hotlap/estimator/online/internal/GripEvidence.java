package org.hotlap.estimator.online.internal;

import java.util.Optional;

/**
 * One axle's evidence of the grip at a place, in one direction and at one moment. A force shows that there is at least so
 * much, and a slip beyond a linear tyre's shows how near the peak is. Forces are parts of the filed peak.
 *
 * @param linear the force that a linear tyre would give at the measured slip
 * @param linearError its deviation
 * @param other the force in the other direction
 */
record GripEvidence(CurveShape shape, double force, double linear, double linearError, double other) {
    /** The deviations of the measured slip in radians, of the force, and of the model as a part of the force. */
    private static final double SLIP_ERROR = 0.0015;

    private static final double FORCE_ERROR = 0.005;
    private static final double RELATIVE_ERROR = 0.015;

    /** How two forces share the grip is known less well: by this part of the square of the other. */
    private static final double COMBINED_ERROR = 0.15;

    /** Slip leads force by up to this many seconds. */
    private static final double LEAD = 0.03;

    /** A direction is used if it has this part of the axle's force. */
    private static final double LEAST_SHARE = 0.72;

    /** For a point whose linear force changes at a rate in 1/s, unless the other direction has most of the force. */
    static Optional<GripEvidence> of(SlipCurve curve, SlipPoint point, double rate) {
        double linear = curve.linearForce(point);
        if (Math.abs(point.force()) < LEAST_SHARE * point.total() || linear * point.force() <= 0) {
            return Optional.empty();
        }
        var stiffness = curve.stiffness();
        double error = Math.hypot(
                        SLIP_ERROR * stiffness.value() * point.perRadian(),
                        linear * stiffness.deviation() / stiffness.value())
                + LEAD * Math.abs(rate);
        return Optional.of(
                new GripEvidence(curve.shape(), Math.abs(point.force()), Math.abs(linear), error, point.other()));
    }

    /** The part of the filed grip that is in use. */
    double used() {
        return Math.sqrt(force * force + other * other);
    }

    /** The one of two that is nearer to its peak, which is the one that limits the car. */
    GripEvidence limiting(GripEvidence otherAxle) {
        return otherAxle.linear * otherAxle.linear + otherAxle.other * otherAxle.other > linear * linear + other * other
                ? otherAxle
                : this;
    }

    /** The square of the deviations by which the force misses what so much grip would give. */
    double misfit(double grip) {
        double left = Math.sqrt(Math.max(grip * grip - other * other, 1e-4));
        double miss = force - left * shape.force(linear / left);
        double ofForce = FORCE_ERROR + RELATIVE_ERROR * force + COMBINED_ERROR * other * other;
        // A force that is too low may come from less slip, and one that is too high from more.
        double ofSlip = linearError * shape.slope(Math.max(0, linear + Math.copySign(linearError, miss)) / left);
        return miss * miss / (ofForce * ofForce + ofSlip * ofSlip);
    }
}
