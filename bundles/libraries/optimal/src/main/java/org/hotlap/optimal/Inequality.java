package org.hotlap.optimal;

import org.jspecify.annotations.Nullable;

/**
 * One priced constraint of one stage in the interior-point method: g(z) + room − overrun = 0, with a multiplier λ
 * between zero and the price. On the central path, room · λ = overrun · (price − λ) = μ. A disc is kept as a disc: only
 * its coordinates are linearised, so a long step still ends inside it.
 */
final class Inequality {
    /** A limit further than this from binding is left out until a solution breaks it. */
    private static final double NEAR = -1;

    private static final double LEAST_ROOM = 0.03;

    private final double[] x;
    private final double @Nullable [] y;
    private final double price;
    private final double[] tangent;
    private double multiplier;
    private double room;
    private double overrun;
    private double weight;
    private double pull;
    private double multiplierStep;
    private double roomStep;
    private double overrunStep;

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
        return price * overrun;
    }

    void forget() {
        multiplier = 0;
    }

    /** Starts close to the central path, from the multiplier that the last solve left. */
    void start(double[] z, double barrier) {
        double value = value(z);
        multiplier = Math.min(Math.max(multiplier, barrier / Math.max(-value, LEAST_ROOM)), price / 2);
        room = Math.max(-value, barrier / multiplier);
        overrun = Math.max(value, barrier / (price - multiplier));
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
        // With room and overrun eliminated, Δλ = weight · (g + pull).
        weight = 1 / (room / multiplier + overrun / (price - multiplier));
        pull = barrier / multiplier - barrier / (price - multiplier);
        Rows.addSquare(cost, weight, tangent);
        Rows.addLinear(cost, (y == null ? multiplier : 0) + weight * pull, tangent);
    }

    /** Works out its steps towards the Newton point z. */
    void aim(double[] z, double barrier) {
        multiplierStep = weight * (Rows.dot(tangent, z) + pull);
        roomStep = (barrier - room * multiplierStep) / multiplier - room;
        overrunStep = (barrier + overrun * multiplierStep) / (price - multiplier) - overrun;
    }

    /** How many times over the whole step would use up the room or the overrun. */
    double primalDemand() {
        return Math.max(-roomStep / room, -overrunStep / overrun);
    }

    /** How many times over the whole step would take the multiplier to one of its bounds. */
    double dualDemand() {
        return multiplierStep / (multiplierStep < 0 ? -multiplier : price - multiplier);
    }

    /** Takes parts of the steps, and returns the mean of its two complementarity products. */
    double advance(double primal, double dual) {
        room += primal * roomStep;
        overrun += primal * overrunStep;
        multiplier += dual * multiplierStep;
        return (room * multiplier + overrun * (price - multiplier)) / 2;
    }
}
