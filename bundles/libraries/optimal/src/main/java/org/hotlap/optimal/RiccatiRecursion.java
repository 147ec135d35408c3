package org.hotlap.optimal;

import java.util.Arrays;

/** Solves the linear-quadratic problem of a chain of stages, in time linear in their number. */
final class RiccatiRecursion {
    /** For each stage, the upper triangle of its cost in z = (input, state, 1). Solving overwrites it. */
    final double[][][] costs;

    /** For each stage the best z, and last the final state's, without an input. */
    final double[][] solution;

    private final LinearStage[] stages;
    private final int inputs;
    private final int states;
    private final int width;
    private final double[] product;

    RiccatiRecursion(Problem problem, LinearStage[] stages) {
        this.stages = stages;
        inputs = problem.inputs;
        states = problem.states;
        width = inputs + states + 1;
        costs = new double[stages.length][width][width];
        solution = new double[stages.length + 1][width];
        product = new double[width];
        for (var z : solution) {
            z[width - 1] = 1;
        }
    }

    /** The first state does not change. Returns false if the cost is not strictly convex in the inputs. */
    boolean solve() {
        for (int k = stages.length - 1; k >= 0; k--) {
            if (k + 1 < stages.length) {
                addCostToGo(costs[k], costs[k + 1], stages[k].transition);
            }
            if (!eliminateInputs(costs[k])) {
                return false;
            }
        }
        for (int k = 0; k < stages.length; k++) {
            var z = solution[k];
            for (int i = inputs - 1; i >= 0; i--) {
                double sum = 0;
                for (int j = i + 1; j < width; j++) {
                    sum += costs[k][i][j] * z[j];
                }
                z[i] = -sum / costs[k][i][i];
            }
            for (int i = 0; i < states; i++) {
                solution[k + 1][inputs + i] = Rows.dot(stages[k].transition[i], z);
            }
        }
        return true;
    }

    /** H += Mᵀ P M, for the transition M and the cost to go P that elimination left in the next stage's lower right. */
    private void addCostToGo(double[][] cost, double[][] next, double[][] transition) {
        int one = width - 1;
        for (int a = 0; a < states; a++) {
            Arrays.fill(product, 0);
            for (int b = 0; b < states; b++) {
                Rows.add(product, next[inputs + Math.min(a, b)][inputs + Math.max(a, b)], transition[b]);
            }
            product[one] += next[inputs + a][one];
            for (int i = 0; i < one; i++) {
                double factor = transition[a][i];
                if (factor != 0) {
                    var row = cost[i];
                    for (int j = i; j < width; j++) {
                        row[j] += factor * product[j];
                    }
                }
            }
        }
    }

    private boolean eliminateInputs(double[][] cost) {
        for (int u = 0; u < inputs; u++) {
            var pivot = cost[u];
            if (!(pivot[u] > 0)) {
                return false;
            }
            for (int i = u + 1; i < width - 1; i++) {
                double factor = pivot[i] / pivot[u];
                var row = cost[i];
                for (int j = i; j < width; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
        }
        return true;
    }
}
