package org.hotlap.optimal;

import org.hotlap.optimal.algebra.Kernel;

/** Measures a trajectory against its problem, whichever solver made it. It is reused, and allocates nothing. */
public final class Assessment {
    private final Problem problem;
    private final Kernel kernel;
    private final double[] arguments;
    private final double[] values;
    private double cost;
    private double penalty;
    private double defect;
    private double excess;

    public Assessment(Problem problem) {
        this.problem = problem;
        kernel = problem.values();
        arguments = new double[problem.argumentCount()];
        values = new double[1 + problem.states + problem.prices.length];
    }

    /** Measures this trajectory, forgetting the last. */
    public Assessment of(Trajectory trajectory) {
        cost = 0;
        penalty = 0;
        defect = 0;
        excess = 0;
        for (int k = 0; k < trajectory.stages(); k++) {
            trajectory.arguments(k, arguments);
            kernel.evaluate(arguments, values);
            cost += values[0];
            for (int i = 1; i <= problem.states; i++) {
                defect = Math.max(defect, Math.abs(values[i]));
            }
            for (int i = 0; i < problem.prices.length; i++) {
                double over = Math.max(0, values[1 + problem.states + i]);
                excess = Math.max(excess, over);
                penalty += problem.prices[i] == Formulation.HARD ? 0 : problem.prices[i] * over;
            }
        }
        return this;
    }

    /** The whole cost, with the penalty. */
    public double cost() {
        return cost + penalty;
    }

    /** The penalty for violated constraints. */
    public double penalty() {
        return penalty;
    }

    /** The largest error in an equation of the dynamics. */
    public double defect() {
        return defect;
    }

    /** The most by which a constraint is broken. */
    public double excess() {
        return excess;
    }
}
