package org.hotlap.optimal.racing;

import org.hotlap.api.car.Tyre;
import org.hotlap.car.Maths;
import org.hotlap.car.TyreModel;
import org.hotlap.optimal.algebra.Term;

/**
 * An axle's two tyres, asked for a force. The Magic Formula is used backwards, from force to slip: the grip limit is
 * then a disc, and no iterate can land beyond the peak.
 *
 * @param longitudinalUse the force along the wheels as a part of their peak
 * @param lateralUse the force across the wheels as a part of their peak
 * @param slip the tangent of the slip angle, of the lateral force's sign
 */
record AxleTerms(Term longitudinalUse, Term lateralUse, Term slip) {
    /** The two parts of the peak force at which the slip is exactly the Magic Formula's. */
    private static final double MODERATE = 0.6;

    private static final double HIGH = 0.92;

    /** The c that makes the softening level off where a poor guess asks for far more than the peak. */
    private static final double LEVELLING = 2;

    /** The part of the longitudinal peak at which combined slip is matched, and a slip that is beyond it. */
    private static final double BRAKING = 0.8;

    private static final double PAST_PEAK = 0.12;

    /** Wheels that turn singly share the force evenly, so its use of the grip grows by this part of the inner wheel's loss of load. */
    private static final double INNER_WHEEL = 0.7;

    private static final double IMBALANCE_ROUNDING = 0.04;

    /** Forces and loads are in newtons; {@code transfer} moves load from the left tyre to the right. */
    static AxleTerms of(
            Tyre tyre,
            boolean paired,
            Term load,
            Term transfer,
            Term grip,
            Term stiffnessScale,
            Term along,
            Term across) {
        var half = load.times(0.5);
        var longitudinal =
                along.over(peak(tyre, tyre.longitudinal(), half, transfer).times(grip));
        if (!paired) {
            longitudinal = longitudinal.times(transfer.over(half)
                    .magnitude(IMBALANCE_ROUNDING)
                    .minus(IMBALANCE_ROUNDING)
                    .times(INNER_WHEEL)
                    .plus(1));
        }
        var lateral = across.over(peak(tyre, tyre.lateral(), half, transfer).times(grip));
        var stiffness = stiffness(tyre, half.minus(transfer)).plus(stiffness(tyre, half.plus(transfer)));
        var use = longitudinal
                .squared()
                .times(Math.pow(lateralEquivalent(tyre), 2))
                .plus(lateral.squared());
        return new AxleTerms(
                longitudinal,
                lateral,
                across.over(stiffness.times(stiffnessScale)).times(softening(tyre, use)));
    }

    /** Σ N (μ + μ′ (N/N₀ − 1)) over both tyres, with the loss by transfer as a quotient that cannot reach zero. */
    private static Term peak(Tyre tyre, Tyre.Curve curve, Term half, Term transfer) {
        double perNewton = curve.frictionPerLoad() / tyre.nominalLoad();
        var even = half.times(half.times(perNewton).plus(curve.friction() - curve.frictionPerLoad()));
        return even.squared().times(2).over(even.minus(transfer.squared().times(perNewton)));
    }

    /** A tyre is stiffer lengthwise: the lateral use that takes as much slip as a unit of hard braking or driving. */
    private static double lateralEquivalent(Tyre tyre) {
        var model = new TyreModel(tyre);
        double load = tyre.nominalLoad();
        double force = BRAKING * model.longitudinalPeak(load);
        double slip = Maths.largest(0, PAST_PEAK, 1e-5, at -> at * model.longitudinalSecant(load, at, 1) < force);
        return slip * model.lateralSecant(load, slip, 1) / model.lateralPeak(load) / BRAKING;
    }

    /** K sin(2 atan x) = 2 K x / (1 + x²) */
    private static Term stiffness(Tyre tyre, Term load) {
        var x = load.over(tyre.stiffestLoad());
        return x.times(2 * tyre.corneringStiffness()).over(x.squared().plus(1));
    }

    /** The slip as a multiple of a linear tyre's: 1 + a q + b q³, with q = u² / (u² + c) for the part u of the grip used. */
    private static Term softening(Tyre tyre, Term use) {
        var model = new TyreModel(tyre);
        var q = use.over(use.plus(LEVELLING));
        double low = MODERATE * MODERATE / (MODERATE * MODERATE + LEVELLING);
        double high = HIGH * HIGH / (HIGH * HIGH + LEVELLING);
        double lowRise = (model.slipAngle(MODERATE, 1, 1) / MODERATE - 1) / low;
        double highRise = (model.slipAngle(HIGH, 1, 1) / HIGH - 1) / high;
        double b = (highRise - lowRise) / (high * high - low * low);
        return q.times(q.squared().times(b).plus(lowRise - b * low * low)).plus(1);
    }
}
