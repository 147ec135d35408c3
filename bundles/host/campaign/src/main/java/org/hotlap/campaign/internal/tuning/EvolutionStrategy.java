package org.hotlap.campaign.internal.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/**
 * Commons Math's CMA-ES in the unit cube, a generation at a time.
 *
 * <p>The library asks for one cost after another. A generation's points do not depend on each other's costs, so it is
 * run from its seed on the costs that are known, and stopped once it has asked for the whole of the next generation.
 */
record EvolutionStrategy(List<Double> start, int seed) {
    /** The first spread, as a part of each range. */
    private static final double SPREAD = 0.3;

    private static final class GenerationComplete extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Hansen's λ = 4 + ⌊3 ln n⌋. */
    int generationSize() {
        return 4 + (int) (3 * Math.log(start.size()));
    }

    /** The points to try next, given the costs of all earlier ones in order; none once the search has converged. */
    List<double[]> next(List<Double> costs) {
        var known = costs.iterator();
        var points = new ArrayList<double[]>();
        // The start is asked for alone, and is raced together with the first generation.
        int wanted = generationSize() + (costs.isEmpty() ? 1 : 0);
        MultivariateFunction cost = point -> {
            if (known.hasNext()) {
                return known.next();
            }
            points.add(point.clone());
            if (points.size() == wanted) {
                throw new GenerationComplete();
            }
            return 0;
        };
        try {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new MersenneTwister(seed), false, null)
                    .optimize(
                            MaxEval.unlimited(),
                            new ObjectiveFunction(cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(
                                    start.stream().mapToDouble(place -> place).toArray()),
                            new SimpleBounds(all(0), all(1)),
                            new CMAESOptimizer.Sigma(all(SPREAD)),
                            new CMAESOptimizer.PopulationSize(generationSize()));
            return List.of();
        } catch (GenerationComplete complete) {
            return points;
        }
    }

    private double[] all(double value) {
        return DoubleStream.generate(() -> value).limit(start.size()).toArray();
    }
}
