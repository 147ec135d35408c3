package org.hotlap.optimal;

import org.jspecify.annotations.Nullable;

/**
 * One priced constraint of one stage in the interior-point method: g(z) + slack − violation = 0, with a multiplier λ
 * between zero and the price. On the central path, slack · λ = violation · (price − λ) = μ. A disc is kept as a disc: only
 * its coordinates are linearised, so a long step still ends inside it.
 */
final class Inequality {
    /** A limit further than this from binding is left out until a solution breaks it. */
    private static final double NEAR = -1;

    private static final double LEAST_SLACK = 0.03;

    private final double[] x;
    private final double @Nullable [] y;
    private final double price;
    private final double[] tangent;
    private double multiplier;
    private double slack;
    private double violation;
    private double weight;
    private double barrierShift;
    private double multiplierStep;
    private double slackStep;
    private double violationStep;

    /** The limit x·z ≤ 0, or with a second row the disc (x·z)² + (y·z)² ≤ 1. */
    Inequality(double[] x, double @Nullable [] y, double price) {
        this.x = x;
        this.y = y;
        this.price = price;
        tangent = y == null ? x : new double[x.length];
    }

    double value(double[] z) {
        double first = Rows.dot(x, z);
        if (y == null) {
            return first;
        }
        double second = Rows.dot(y, z);
        return first * first + second * second - 1;
    }

    /** Whether it is worth including from the start. */
    boolean isNear() {
        return y != null || x[x.length - 1] > NEAR;
    }

    double penalty() {
        return price * violation;
    }

    void reset() {
        multiplier = 0;
    }

    /** Starts close to the central path, from the multiplier that the last solve left. */
    void start(double[] z, double barrier) {
        double value = value(z);
        multiplier = Math.min(Math.max(multiplier, barrier / Math.max(-value, LEAST_SLACK)), price / 2);
        slack = Math.max(-value, barrier / multiplier);
        violation = Math.max(value, barrier / (price - multiplier));
    }

    /** Adds its part of the Newton system at z to a stage's cost. */
    void addTo(double[][] cost, double[] z, double barrier) {
        if (y != null) {
            double a = Rows.dot(x, z);
            double b = Rows.dot(y, z);
            for (int i = 0; i < x.length; i++) {
                tangent[i] = 2 * (a * x[i] + b * y[i]);
            }
            tangent[x.length - 1] -= a * a + b * b + 1;
            // The disc's own curvature: λ ((x·z − a)² + (y·z − b)²).
            Rows.addSquare(cost, 2 * multiplier, x);
            Rows.addSquare(cost, 2 * multiplier, y);
        }
        // With slack and violation eliminated, Δλ = weight · (g + barrierShift).
        weight = 1 / (slack / multiplier + violation / (price - multiplier));
        barrierShift = barrier / multiplier - barrier / (price - multiplier);
        Rows.addSquare(cost, weight, tangent);
        Rows.addLinear(cost, (y == null ? multiplier : 0) + weight * barrierShift, tangent);
    }

    /** Works out its steps towards the Newton point z. */
    void computeStep(double[] z, double barrier) {
        multiplierStep = weight * (Rows.dot(tangent, z) + barrierShift);
        slackStep = (barrier - slack * multiplierStep) / multiplier - slack;
        violationStep = (barrier + violation * multiplierStep) / (price - multiplier) - violation;
    }

    /** How many times over the whole step would use up the slack or the violation. */
    double primalRatio() {
        return Math.max(-slackStep / slack, -violationStep / violation);
    }

    /** How many times over the whole step would take the multiplier to one of its bounds. */
    double dualRatio() {
        return multiplierStep / (multiplierStep < 0 ? -multiplier : price - multiplier);
    }

    /** Takes parts of the steps, and returns the mean of its two complementarity products. */
    double advance(double primal, double dual) {
        slack += primal * slackStep;
        violation += primal * violationStep;
        multiplier += dual * multiplierStep;
        return (slack * multiplier + violation * (price - multiplier)) / 2;
    }
}
