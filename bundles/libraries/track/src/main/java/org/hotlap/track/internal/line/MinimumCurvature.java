package org.hotlap.track.internal.line;

import org.hotlap.api.road.Track;
import org.hotlap.track.internal.curve.CyclicBandMatrix;

/**
 * Finds the offsets between two bounds whose line has the least ∫κ² ds. The true curvature of the points is used, not
 * one linearised about the reference line. Each step of the primal-dual interior-point method is a Gauss-Newton step
 * on a banded matrix, so the work grows linearly with the lap.
 */
public final class MinimumCurvature {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 20;
    private static final double TO_BOUNDARY = 0.99;
    private static final double BARRIER_DECAY = 0.3;

    /** The barrier's weight in all, at the start and the end, as a part of the cost. */
    private static final double FIRST_BARRIER = 0.1;

    private static final double LAST_BARRIER = 1e-5;

    /** The search ends when a step gains less than this part of the cost. */
    private static final double LEAST_GAIN = 1e-7;

    private final int count;
    private final BendingEnergy bending;
    private final double[] low;
    private final double[] high;
    private final double[] lowMultiplier;
    private final double[] highMultiplier;
    private double[] offsets;
    private double barrier;

    private MinimumCurvature(Track track, double[] low, double[] high, double limit) {
        this.low = low;
        this.high = high;
        count = low.length;
        bending = new BendingEnergy(track, count, limit);
        offsets = new double[count];
        lowMultiplier = new double[count];
        highMultiplier = new double[count];
        for (int i = 0; i < count; i++) {
            double inset = (high[i] - low[i]) / 4;
            offsets[i] = Math.max(low[i] + inset, Math.min(high[i] - inset, 0));
        }
    }

    /** The best offsets at evenly spaced stations, each strictly between its bounds, and within a limit on curvature wherever the bounds allow. */
    public static double[] offsets(Track track, double[] low, double[] high, double limit) {
        return new MinimumCurvature(track, low, high, limit).solve();
    }

    private double[] solve() {
        double cost = bending.energy(offsets);
        barrier = FIRST_BARRIER * cost / count;
        for (int i = 0; i < count; i++) {
            lowMultiplier[i] = barrier / (offsets[i] - low[i]);
            highMultiplier[i] = barrier / (high[i] - offsets[i]);
        }
        for (int step = 0; step < MAX_STEPS; step++) {
            double taken = advance(direction());
            double before = cost;
            cost = bending.energy(offsets);
            double lastBarrier = LAST_BARRIER * cost / count;
            if (barrier <= 2 * lastBarrier && Math.abs(before - cost) < LEAST_GAIN * cost) {
                break;
            }
            barrier = Math.max(lastBarrier, barrier * (1 - taken * (1 - BARRIER_DECAY)));
        }
        return offsets;
    }

    private double[] direction() {
        var hessian = new CyclicBandMatrix(count, 2);
        double[] descent = bending.linearise(offsets, hessian);
        for (int i = 0; i < count; i++) {
            double above = offsets[i] - low[i];
            double below = high[i] - offsets[i];
            hessian.addDiagonal(i, lowMultiplier[i] / above + highMultiplier[i] / below);
            descent[i] += barrier / above - barrier / below;
        }
        return hessian.solve(descent);
    }

    /** Goes as far along a direction as stays inside and gains, and returns the part of it that was taken. */
    private double advance(double[] direction) {
        double part = 1;
        for (int i = 0; i < count; i++) {
            double room = direction[i] > 0 ? high[i] - offsets[i] : offsets[i] - low[i];
            part = Math.min(part, TO_BOUNDARY * room / Math.abs(direction[i]));
        }
        double merit = merit(offsets);
        double[] trial = new double[count];
        for (int halving = 0; halving < MAX_HALVINGS; halving++, part /= 2) {
            for (int i = 0; i < count; i++) {
                trial[i] = offsets[i] + part * direction[i];
            }
            if (merit(trial) <= merit) {
                updateMultipliers(direction);
                offsets = trial;
                return part;
            }
        }
        return 1;
    }

    /** Newton's step on multiplier · distance = barrier, at each bound. */
    private void updateMultipliers(double[] direction) {
        for (int i = 0; i < count; i++) {
            double lowTarget = (barrier - lowMultiplier[i] * direction[i]) / (offsets[i] - low[i]);
            double highTarget = (barrier + highMultiplier[i] * direction[i]) / (high[i] - offsets[i]);
            lowMultiplier[i] = Math.max(lowTarget, (1 - TO_BOUNDARY) * lowMultiplier[i]);
            highMultiplier[i] = Math.max(highTarget, (1 - TO_BOUNDARY) * highMultiplier[i]);
        }
    }

    private double merit(double[] trial) {
        double logarithms = 0;
        for (int i = 0; i < count; i++) {
            logarithms += Math.log((trial[i] - low[i]) * (high[i] - trial[i]));
        }
        return bending.energy(trial) - barrier * logarithms;
    }
}
