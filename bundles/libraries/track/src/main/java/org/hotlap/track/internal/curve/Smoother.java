package org.hotlap.track.internal.curve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Fits the smoothest loop that keeps within a tolerance of a ring's corners. It is a B-spline that minimises
 * ∫ |p − q|² + ℓ⁶ |p‴|² dt, which evens out changes of curvature over about ℓ metres. The length ℓ starts long, and is
 * shortened only where the loop strays, so straights come out straight and hairpins stay where they are.
 */
public final class Smoother {
    private static final double KNOT_SPACING_M = 2;
    private static final double LONGEST_M = 16;
    private static final double SHORTEST_M = 0.5;
    private static final double SHORTENING = 0.75;

    /** A straying corner shortens ℓ this many ℓ to either side. */
    private static final double REACH = 2.5;

    private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

    private final ClosedPolygon ring;
    private final int knots;
    private final double spacing;
    private final double[] lengths;

    private Smoother(ClosedPolygon ring) {
        this.ring = ring;
        knots = (int) Math.ceil(ring.length() / KNOT_SPACING_M);
        spacing = ring.length() / knots;
        lengths = new double[knots];
        Arrays.fill(lengths, LONGEST_M);
    }

    /** The loop over the ring's own t. It misses a corner's tolerance only where no smooth curve can meet it. */
    public static Loop fit(ClosedPolygon ring, IntToDoubleFunction tolerance) {
        var smoother = new Smoother(ring);
        var loop = smoother.solve();
        while (smoother.shortenWhereStraying(loop, tolerance)) {
            loop = smoother.solve();
        }
        return loop;
    }

    /** How far a corner is to the left of the loop that was fitted to its ring. */
    public static double residual(Loop loop, ClosedPolygon ring, int corner) {
        return loop.leftOf(
                ring.t(corner), ring.corner(corner).x(), ring.corner(corner).y());
    }

    private boolean shortenWhereStraying(Loop loop, IntToDoubleFunction tolerance) {
        boolean[] marked = new boolean[knots];
        for (int i = 0; i < ring.size(); i++) {
            if (Math.abs(residual(loop, ring, i)) > tolerance.applyAsDouble(i)) {
                double reach = REACH * lengths[(int) (ring.t(i) / spacing) % knots] + spacing;
                int from = (int) Math.floor(Math.min(ring.t(i) - reach, ring.t(i - 1)) / spacing);
                int to = (int) Math.ceil(Math.max(ring.t(i) + reach, ring.t(i + 1)) / spacing);
                for (int k = from; k <= to; k++) {
                    marked[Math.floorMod(k, knots)] = true;
                }
            }
        }
        boolean shortened = false;
        for (int k = 0; k < knots; k++) {
            if (marked[k] && lengths[k] > SHORTEST_M) {
                lengths[k] *= SHORTENING;
                shortened = true;
            }
        }
        return shortened;
    }

    /** Positions are taken from the first corner, so that large coordinates cost no precision. */
    private Loop solve() {
        var matrix = new CyclicBandMatrix(knots, 3);
        double[] x = new double[knots];
        double[] y = new double[knots];
        var first = ring.corner(0);
        for (int i = 0; i < ring.size(); i++) {
            int knot = Math.min(knots - 1, (int) (ring.t(i) / spacing));
            double[] basis = basis(ring.t(i) / spacing - knot);
            double weight = (ring.t(i + 1) - ring.t(i - 1)) / 2;
            matrix.addSquare(knot - 1, basis, weight);
            for (int k = 0; k < basis.length; k++) {
                int control = Math.floorMod(knot - 1 + k, knots);
                x[control] += weight * basis[k] * (ring.corner(i).x() - first.x());
                y[control] += weight * basis[k] * (ring.corner(i).y() - first.y());
            }
        }
        for (int k = 0; k < knots; k++) {
            double ratio = lengths[k] / spacing;
            matrix.addSquare(k - 1, THIRD_DIFFERENCE, spacing * ratio * ratio * ratio * ratio * ratio * ratio);
        }
        return new Loop(spline(matrix.solve(x), first.x()), spline(matrix.solve(y), first.y()), ring.length());
    }

    private Spline spline(double[] controls, double shift) {
        for (int k = 0; k < knots; k++) {
            controls[k] += shift;
        }
        return Spline.near(controls, ring.length());
    }

    private static double[] basis(double u) {
        double v = 1 - u;
        return new double[] {v * v * v / 6, 2.0 / 3 - u * u * (1 - u / 2), 2.0 / 3 - v * v * (1 - v / 2), u * u * u / 6
        };
    }
}
