package org.hotlap.optimal.racing;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.optimal.algebra.Term;

/** Fits a function with a few straight pieces and rounds their corners, so that a solver can differentiate it. */
final class SmoothCurve {
    private static final int SAMPLES = 200;

    private SmoothCurve() {}

    /** The function at x, fitted from 0 to {@code end}. Each new corner goes where the fit is worst. */
    static Term of(DoubleUnaryOperator function, double end, int corners, double rounding, Term x) {
        var knots = new TreeSet<>(List.of(0.0, end));
        for (int corner = 0; corner < corners; corner++) {
            IntStream.range(1, SAMPLES)
                    .mapToObj(i -> end * i / SAMPLES)
                    .filter(at -> !knots.contains(at))
                    .max(Comparator.comparingDouble(at -> misfit(function, knots, at)))
                    .ifPresent(knots::add);
        }
        var at = List.copyOf(knots);
        double slope = slope(function, 0, at.get(1));
        var curve = x.times(slope).plus(function.applyAsDouble(0));
        for (int i = 1; i + 1 < at.size(); i++) {
            double next = slope(function, at.get(i), at.get(i + 1));
            curve = curve.plus(ramp(x.minus(at.get(i)), rounding).times(next - slope));
            slope = next;
        }
        return curve;
    }

    /** max(x, 0), rounded. */
    static Term ramp(Term x, double rounding) {
        return x.plus(x.magnitude(rounding)).times(0.5);
    }

    private static double misfit(DoubleUnaryOperator function, SortedSet<Double> knots, double x) {
        double from = knots.headSet(x).last();
        double fitted = function.applyAsDouble(from)
                + (x - from) * slope(function, from, knots.tailSet(x).first());
        return Math.abs(fitted - function.applyAsDouble(x));
    }

    private static double slope(DoubleUnaryOperator function, double from, double to) {
        return (function.applyAsDouble(to) - function.applyAsDouble(from)) / (to - from);
    }
}
