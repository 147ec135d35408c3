package org.hotlap.planner.candidates.internal;

import org.hotlap.planner.candidates.internal.manoeuvres.LateralProfile;

/**
 * A point mass brought to rest on its target by the least force with one switch. Here distance along the road stands
 * for time, so the path does not depend on the speed that it is driven at.
 *
 * @param offset from the target at the start, in metres
 * @param rate of that offset per metre, at the start
 * @param force the offset's second derivative before the switch; afterwards it is the opposite
 */
record BangBang(double offset, double rate, double force, double switchAt, double length) implements LateralProfile {
    /** The shift that ends after a given length. */
    static LateralProfile over(double length, double offset, double rate) {
        // F = (b + sgn(b) √(b² + T² Δẏ²)) / T², with b = 2 Δy − T (ẏ₀ + ẏ_g), and T_s = T / 2 + Δẏ / (2 F).
        double b = -2 * offset - length * rate;
        double force = (b + (b < 0 ? -1 : 1) * Math.sqrt(b * b + length * length * rate * rate)) / (length * length);
        return force == 0
                ? LateralProfile.NONE
                : new BangBang(offset, rate, force, length / 2 - rate / (2 * force), length);
    }

    /** The shortest shift whose force is within a bound, drawn out by {@code slack} metres. */
    static LateralProfile within(double mostForce, double slack, double offset, double rate) {
        // Where the mass would come to rest says which way the force starts.
        double side = Math.signum(offset + rate * Math.abs(rate) / (2 * mostForce));
        double peakRate = Math.sqrt(Math.max(0, side * offset * mostForce + rate * rate / 2));
        return over((2 * peakRate + side * rate) / mostForce + slack, offset, rate);
    }

    @Override
    public double offsetAt(double x) {
        if (x >= length) {
            return 0;
        }
        return x < switchAt ? offset + x * (rate + force * x / 2) : -force * (length - x) * (length - x) / 2;
    }

    @Override
    public double rateAt(double x) {
        if (x >= length) {
            return 0;
        }
        return x < switchAt ? rate + force * x : force * (length - x);
    }
}
