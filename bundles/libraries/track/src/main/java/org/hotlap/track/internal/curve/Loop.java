package org.hotlap.track.internal.curve;

import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Vector;

/** A smooth closed curve in the plane, over a parameter t that is roughly or exactly its arc length. */
public record Loop(Spline x, Spline y, double period) {
    private static final int MAX_NEWTON_STEPS = 60;
    private static final double LONGEST_STEP_M = 20;

    /** Newton's method squares the error, so after a step this short what is left is negligible. */
    private static final double LAST_STEP_M = 1e-4;

    /** Keeps the search going downhill for a point at or beyond the centre of a bend. */
    private static final double LEAST_STRETCH = 0.1;

    /** The loop through points that are evenly spaced in t. */
    public static Loop through(double[] x, double[] y, double period) {
        return new Loop(Spline.through(x, period), Spline.through(y, period), period);
    }

    public double heading(double t) {
        return Math.atan2(y.slope(t), x.slope(t));
    }

    /** κ = (x′y″ − y′x″) / |p′|³. */
    public double curvature(double t) {
        double speed = speed(t);
        return (x.slope(t) * y.secondDerivative(t) - y.slope(t) * x.secondDerivative(t)) / (speed * speed * speed);
    }

    /** The point at a distance to the left, with a height of 0. */
    public Vector beside(double t, double left) {
        double dx = x.slope(t);
        double dy = y.slope(t);
        double scale = left / Math.sqrt(dx * dx + dy * dy);
        return new Vector(x.at(t) - scale * dy, y.at(t) + scale * dx, 0);
    }

    /** How far a point is to the left of the tangent at t. */
    public double leftOf(double t, double pointX, double pointY) {
        return (x.slope(t) * (pointY - y.at(t)) - y.slope(t) * (pointX - x.at(t))) / speed(t);
    }

    /** The t, not wrapped, of the foot of the perpendicular from a point, searching from {@code nearT}. */
    public double foot(double pointX, double pointY, double nearT) {
        double t = nearT;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            // Newton's method on (q − p) · p′ = 0.
            double awayX = pointX - x.at(t);
            double awayY = pointY - y.at(t);
            double dx = x.slope(t);
            double dy = y.slope(t);
            double stretch = dx * dx + dy * dy - awayX * x.secondDerivative(t) - awayY * y.secondDerivative(t);
            double step = (awayX * dx + awayY * dy) / Math.max(stretch, LEAST_STRETCH);
            double longest = LONGEST_STEP_M / (1 + i / 8.0);
            t += Math.max(-longest, Math.min(longest, step));
            if (Math.abs(step) < LAST_STEP_M) {
                break;
            }
        }
        return t;
    }

    /** Points about {@code spacing} apart that divide the loop into arcs of equal length. */
    public Stations stations(double spacing) {
        int pieces = (int) Math.ceil(period / spacing);
        double piece = period / pieces;
        double[] reached = new double[pieces + 1];
        for (int i = 0; i < pieces; i++) {
            reached[i + 1] = reached[i] + arc(i * piece, (i + 1) * piece);
        }
        double length = reached[pieces];
        double[] t = new double[(int) Math.ceil(length / spacing)];
        int i = 0;
        for (int k = 0; k < t.length; k++) {
            double s = k * length / t.length;
            while (reached[i + 1] < s) {
                i++;
            }
            double guess = (i + (s - reached[i]) / (reached[i + 1] - reached[i])) * piece;
            t[k] = guess + (s - reached[i] - arc(i * piece, guess)) / speed(guess);
        }
        return new Stations(this, t, length);
    }

    /** Simpson's rule. */
    private double arc(double from, double to) {
        return (to - from) * (speed(from) + 4 * speed((from + to) / 2) + speed(to)) / 6;
    }

    private double speed(double t) {
        double dx = x.slope(t);
        double dy = y.slope(t);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The parameters of evenly spaced points on a loop of a length. */
    public record Stations(Loop loop, double[] t, double length) {
        /** A function of t at each station. */
        public double[] sample(DoubleUnaryOperator function) {
            double[] samples = new double[t.length];
            for (int i = 0; i < t.length; i++) {
                samples[i] = function.applyAsDouble(t[i]);
            }
            return samples;
        }

        /** The same curve, with its arc length as the parameter. */
        public Loop byArcLength() {
            return through(sample(loop.x::at), sample(loop.y::at), length);
        }
    }
}
