package org.hotlap.optimal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.optimal.algebra.Kernel;
import org.hotlap.optimal.algebra.Sparse;

/** The convex model of a problem around a trajectory, solved by a primal-dual interior-point method. */
final class Subproblem {
    private static final int MAX_ITERATIONS = 40;
    private static final double FIRST_BARRIER = 0.02;
    private static final double TO_BOUNDARY = 0.99;
    private static final double NEARLY_WHOLE = 0.9;
    private static final double LEAST_CENTRING = 0.05;

    /** The damping that each unit of the last solution's penalty adds. */
    private static final double PENALTY_DAMPING = 0.05;

    /** Past this the steps would be too short to escape from the penalty. */
    private static final double MOST_PENALTY_DAMPING = 20;

    /** For each stage the change z = (input, state, 1), and last that of the final state. */
    final double[][] step;

    private final Problem problem;
    private final Sparse jacobian;
    private final Kernel kernel;
    private final double[] arguments;
    private final double[] evaluated;
    private final LinearStage[] stages;
    private final RiccatiRecursion riccati;

    /** For each stage, with those that take part in the solve in front. */
    private final Inequality[][] inequalities;

    private final int[] included;
    private double penalty;

    Subproblem(Problem problem, int length) {
        this.problem = problem;
        var gaussNewtonFunctions = problem.gaussNewtonFunctions();
        jacobian = gaussNewtonFunctions.jacobian();
        kernel = gaussNewtonFunctions.kernel().get();
        arguments = new double[problem.argumentCount()];
        evaluated = new double[gaussNewtonFunctions.functions() + jacobian.size()];
        stages = Stream.generate(() -> new LinearStage(problem)).limit(length).toArray(LinearStage[]::new);
        riccati = new RiccatiRecursion(problem, stages);
        inequalities = Stream.of(stages).map(this::inequalities).toArray(Inequality[][]::new);
        included = new int[length];
        step = new double[length + 1][problem.inputs + problem.states + 1];
    }

    /** Models the problem around a trajectory, with a cost of ½ damping (change / scale)² on every state. */
    void linearise(Trajectory trajectory, double damping) {
        for (int k = 0; k < stages.length; k++) {
            trajectory.arguments(k, arguments);
            kernel.evaluate(arguments, evaluated);
            stages[k].set(evaluated, jacobian);
        }
        // The neglected curvature grows with the multipliers, and those with the penalised violations.
        damping += Math.min(MOST_PENALTY_DAMPING, PENALTY_DAMPING * penalty);
        for (int k = 0; k < stages.length; k++) {
            for (int i = 0; i < problem.states; i++) {
                double weight = damping / (problem.scales[i] * problem.scales[i]);
                stages[k].cost[problem.inputs + i][problem.inputs + i] += weight;
            }
        }
    }

    /** Finds the step, down to a barrier parameter. Returns false if there is none. */
    boolean solve(double finalBarrier) {
        start();
        double barrier = FIRST_BARRIER;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if (!findNewtonPoint(barrier)) {
                reset();
                return false;
            }
            double primalRatio = TO_BOUNDARY;
            double dualRatio = TO_BOUNDARY;
            for (int k = 0; k < stages.length; k++) {
                for (int i = 0; i < included[k]; i++) {
                    var inequality = inequalities[k][i];
                    inequality.computeStep(riccati.solution[k], barrier);
                    primalRatio = Math.max(primalRatio, inequality.primalRatio());
                    dualRatio = Math.max(dualRatio, inequality.dualRatio());
                }
            }
            double primal = TO_BOUNDARY / primalRatio;
            double dual = TO_BOUNDARY / dualRatio;
            double gap = advance(primal, dual);
            double shortfall = 1 - Math.min(primal, dual);
            if (includeBroken()) {
                barrier = Math.max(gap, FIRST_BARRIER);
            } else if (shortfall < 1 - NEARLY_WHOLE && gap < 2 * finalBarrier) {
                break;
            } else {
                barrier = Math.max(finalBarrier, gap * Math.max(LEAST_CENTRING, shortfall * shortfall));
            }
        }
        penalty = 0;
        for (int k = 0; k < stages.length; k++) {
            for (int i = 0; i < included[k]; i++) {
                penalty += inequalities[k][i].penalty();
            }
        }
        return true;
    }

    /** Drops the multipliers, so that nothing of a bad solve reaches the next. */
    void reset() {
        penalty = 0;
        for (var stage : inequalities) {
            for (var inequality : stage) {
                inequality.reset();
            }
        }
    }

    private void start() {
        for (var z : step) {
            Arrays.fill(z, 0);
            z[z.length - 1] = 1;
        }
        for (int k = 0; k < stages.length; k++) {
            included[k] = 0;
            for (int i = 0; i < inequalities[k].length; i++) {
                if (inequalities[k][i].isNear()) {
                    include(k, i);
                } else {
                    inequalities[k][i].reset();
                }
            }
        }
    }

    private boolean includeBroken() {
        boolean any = false;
        for (int k = 0; k < stages.length; k++) {
            for (int i = included[k]; i < inequalities[k].length; i++) {
                if (inequalities[k][i].value(step[k]) > 0) {
                    include(k, i);
                    any = true;
                }
            }
        }
        return any;
    }

    private void include(int stage, int index) {
        var inequality = inequalities[stage][index];
        inequalities[stage][index] = inequalities[stage][included[stage]];
        inequalities[stage][included[stage]++] = inequality;
        inequality.start(step[stage], FIRST_BARRIER);
    }

    private boolean findNewtonPoint(double barrier) {
        for (int k = 0; k < stages.length; k++) {
            var cost = riccati.costs[k];
            for (int i = 0; i < cost.length; i++) {
                System.arraycopy(stages[k].cost[i], 0, cost[i], 0, cost.length);
            }
            for (int i = 0; i < included[k]; i++) {
                inequalities[k][i].addTo(cost, step[k], barrier);
            }
        }
        return riccati.solve();
    }

    /** Moves towards the Newton point, and returns the mean complementarity there. */
    private double advance(double primal, double dual) {
        for (int k = 0; k < step.length; k++) {
            for (int i = 0; i < step[k].length; i++) {
                step[k][i] += primal * (riccati.solution[k][i] - step[k][i]);
            }
        }
        double sum = 0;
        int count = 0;
        for (int k = 0; k < stages.length; k++) {
            count += included[k];
            for (int i = 0; i < included[k]; i++) {
                sum += inequalities[k][i].advance(primal, dual);
            }
        }
        return sum / Math.max(count, 1);
    }

    private Inequality[] inequalities(LinearStage stage) {
        var rows = stage.constraints;
        int limits = problem.limits;
        return IntStream.range(0, problem.prices.length)
                .mapToObj(i -> i < limits
                        ? new Inequality(rows[i], null, problem.prices[i])
                        : new Inequality(rows[2 * i - limits], rows[2 * i - limits + 1], problem.prices[i]))
                .toArray(Inequality[]::new);
    }
}
