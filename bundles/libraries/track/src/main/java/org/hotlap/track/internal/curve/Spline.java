package org.hotlap.track.internal.curve;

import org.hotlap.car.Maths;

/** A periodic cubic spline on evenly spaced knots: twice differentiable, and looked up in constant time. */
public final class Spline {
    /** The root of z² + 4z + 1 inside the unit circle, by which one sample's influence fades from knot to knot. */
    private static final double POLE = Math.sqrt(3) - 2;

    private static final int FADED_AFTER_KNOTS = 30;

    private final int knots;
    private final double knotsPerUnit;
    private final double[] polynomials;

    private Spline(double[] controls, double period) {
        knots = controls.length;
        knotsPerUnit = knots / period;
        polynomials = new double[4 * knots];
        for (int i = 0; i < knots; i++) {
            double before = controls[i == 0 ? knots - 1 : i - 1];
            double here = controls[i];
            double next = controls[(i + 1) % knots];
            double last = controls[(i + 2) % knots];
            polynomials[4 * i] = here + (before - 2 * here + next) / 6;
            polynomials[4 * i + 1] = (next - before) / 2;
            polynomials[4 * i + 2] = (before - 2 * here + next) / 2;
            polynomials[4 * i + 3] = (last - before + 3 * (here - next)) / 6;
        }
    }

    /** The B-spline of control values. It rounds their corners and never leaves their range. */
    public static Spline near(double[] controls, double period) {
        return new Spline(controls, period);
    }

    /** The spline through samples, of which the first is at 0. */
    public static Spline through(double[] samples, double period) {
        // (c[i−1] + 4 c[i] + c[i+1]) / 6 = sample[i] is solved by one recursive filter each way round.
        int n = samples.length;
        double[] forward = new double[n];
        double carried = 0;
        for (int i = -FADED_AFTER_KNOTS; i < n; i++) {
            int k = Math.floorMod(i, n);
            carried = samples[k] - samples[0] + POLE * carried;
            forward[k] = carried;
        }
        double[] controls = new double[n];
        carried = 0;
        for (int i = n - 1 + FADED_AFTER_KNOTS; i >= 0; i--) {
            carried = POLE * (carried - forward[i % n]);
            controls[i % n] = samples[0] + 6 * carried;
        }
        return new Spline(controls, period);
    }

    public double at(double t) {
        double place = t * knotsPerUnit;
        int knot = Maths.floor(place);
        double u = place - knot;
        int i = index(knot);
        return polynomials[i] + u * (polynomials[i + 1] + u * (polynomials[i + 2] + u * polynomials[i + 3]));
    }

    /** The first derivative. */
    public double slope(double t) {
        double place = t * knotsPerUnit;
        int knot = Maths.floor(place);
        double u = place - knot;
        int i = index(knot);
        return (polynomials[i + 1] + u * (2 * polynomials[i + 2] + 3 * u * polynomials[i + 3])) * knotsPerUnit;
    }

    public double secondDerivative(double t) {
        double place = t * knotsPerUnit;
        int knot = Maths.floor(place);
        int i = index(knot);
        return (2 * polynomials[i + 2] + 6 * (place - knot) * polynomials[i + 3]) * knotsPerUnit * knotsPerUnit;
    }

    private int index(int knot) {
        return 4 * (knot >= 0 && knot < knots ? knot : Math.floorMod(knot, knots));
    }
}
