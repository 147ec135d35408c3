package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** How unlikely each level of grip is at one place, as the negative logarithm of a likelihood over a fixed grid. */
final class GripLikelihood {
    static final double LEAST_GRIP = 0.3;

    /** The levels are this far apart in the logarithm. */
    private static final double SPACING = 0.03;

    private static final int LEVELS = 64;
    private static final double[] GRIPS = IntStream.range(0, LEVELS)
            .mapToDouble(i -> LEAST_GRIP * Math.exp(i * SPACING))
            .toArray();

    /** No sample rules a level out by more than this misfit. */
    private static final double MOST_MISFIT = 24;

    private final double[] cost = new double[LEVELS];
    private double weight;

    /** Takes one more sample of a pass. They share their errors, so it keeps their mean, in which the hardest count most. */
    void average(GripEvidence evidence) {
        double more = Math.pow(evidence.used(), 8);
        weight += more;
        for (int i = 0; i < LEVELS; i++) {
            cost[i] += more / weight * (Math.min(MOST_MISFIT, evidence.misfit(GRIPS[i])) / 2 - cost[i]);
        }
    }

    /** Takes another pass, and keeps a part of the earlier ones' evidence. */
    void multiply(GripLikelihood pass, double kept) {
        Arrays.setAll(cost, i -> kept * cost[i] + pass.cost[i]);
    }

    /** Takes the evidence of a place nearby against less grip and against more, each by a weight, where that is more than is known. */
    void includeNeighbour(GripLikelihood near, double againstLess, double againstMore) {
        int best = near.likeliest();
        for (int i = 0; i < LEVELS; i++) {
            cost[i] = Math.max(cost[i], (i < best ? againstLess : againstMore) * (near.cost[i] - near.cost[best]));
        }
    }

    private int likeliest() {
        int best = 0;
        for (int i = 1; i < LEVELS; i++) {
            best = cost[i] < cost[best] ? i : best;
        }
        return best;
    }

    /** The grips below which the posterior has each of these chances, for a prior density over the logarithm. */
    double[] quantiles(DoubleUnaryOperator prior, double... chances) {
        double[] below = new double[LEVELS + 1];
        for (int i = 0; i < LEVELS; i++) {
            below[i + 1] = below[i] + prior.applyAsDouble(Math.log(LEAST_GRIP) + i * SPACING) * Math.exp(-cost[i]);
        }
        return Arrays.stream(chances)
                .map(chance -> {
                    double wanted = chance * below[LEVELS];
                    int i = 0;
                    while (below[i + 1] < wanted) {
                        i++;
                    }
                    return GRIPS[i] * Math.exp(SPACING * ((wanted - below[i]) / (below[i + 1] - below[i]) - 0.5));
                })
                .toArray();
    }
}
