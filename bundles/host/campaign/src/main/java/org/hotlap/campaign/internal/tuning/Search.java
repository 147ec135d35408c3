package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CMA-ES for the global search, then a pattern search for local refinement. With a few dozen candidates CMA-ES alone
 * often ends while its spread is still wide, and it is slow to reach an optimum on a bound.
 */
final class Search {
    /** More than any figure of a race. The search goes by rank, so the size does not matter. */
    static final double INFEASIBLE = 1e9;

    /** The part of the candidates that CMA-ES gets. */
    private static final double EXPLORING = 0.6;
    /** A round of the pattern search costs two candidates for each range, so with more ranges CMA-ES gets all. */
    private static final int MOST_RANGES = 5;

    private final EvolutionStrategy evolution;
    private final int candidates;
    private final List<double[]> tried = new ArrayList<>();
    private @Nullable PatternSearch refinement;

    Search(List<Double> start, int seed, int candidates) {
        evolution = new EvolutionStrategy(start, seed);
        this.candidates = candidates;
    }

    /** The points to try next, given the costs of all that it has returned so far; none once it has converged. */
    List<double[]> next(List<Double> costs) {
        if (refinement == null && isExplored(costs)) {
            refinement = new PatternSearch(best(costs));
        }
        var points = refinement == null ? evolution.next(costs) : refinement.next(best(costs), tried);
        tried.addAll(points);
        return points;
    }

    private boolean isExplored(List<Double> costs) {
        return evolution.start().size() <= MOST_RANGES
                && costs.size() + evolution.generationSize() > EXPLORING * candidates
                && costs.stream().anyMatch(cost -> cost < INFEASIBLE);
    }

    private double[] best(List<Double> costs) {
        return tried.get(costs.indexOf(Collections.min(costs)));
    }
}
