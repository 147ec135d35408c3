package org.hotlap.optimal;

import java.util.Arrays;
import org.hotlap.optimal.algebra.Sparse;

/**
 * One stage to first order. The next state is solved from the implicit dynamics and substituted, so that everything is
 * an affine function, a row, of z = (change of input, change of state, 1).
 */
final class LinearStage {
    /** The change of the next state. */
    final double[][] transition;

    /** The limits, then both coordinates of each disc. */
    final double[][] constraints;

    /** The upper triangle of H in the Gauss-Newton model of the cost, ½ zᵀ H z. */
    final double[][] cost;

    private final Problem problem;
    private final int width;
    private final double[][] rows;
    private final double[][] byNextState;

    LinearStage(Problem problem) {
        this.problem = problem;
        width = problem.inputs + problem.states + 1;
        rows = new double[problem.gaussNewtonFunctions().functions()][width];
        transition = Arrays.copyOf(rows, problem.states);
        constraints = Arrays.copyOfRange(rows, problem.states + 1 + problem.residuals, rows.length);
        cost = new double[width][width];
        byNextState = new double[problem.states][problem.states];
    }

    /** Takes the values and derivatives of {@link Problem#gaussNewtonFunctions}. */
    void set(double[] evaluated, Sparse jacobian) {
        int one = width - 1;
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][one] = evaluated[i];
        }
        for (var row : byNextState) {
            Arrays.fill(row, 0);
        }
        int[] row = jacobian.rows();
        int[] column = jacobian.columns();
        int entry = 0;
        for (; entry < row.length && row[entry] < problem.states; entry++) {
            if (column[entry] < one) {
                rows[row[entry]][column[entry]] = evaluated[rows.length + entry];
            } else {
                byNextState[row[entry]][column[entry] - one] = -evaluated[rows.length + entry];
            }
        }
        solveForNextState();
        for (; entry < row.length; entry++) {
            if (column[entry] < one) {
                rows[row[entry]][column[entry]] += evaluated[rows.length + entry];
            } else {
                Rows.add(rows[row[entry]], evaluated[rows.length + entry], transition[column[entry] - one]);
            }
        }
        gatherCost();
    }

    /** Gauss-Jordan elimination with partial pivoting, which turns the defects' rows into the transition. */
    private void solveForNextState() {
        int n = problem.states;
        for (int j = 0; j < n; j++) {
            int pivot = j;
            for (int i = j + 1; i < n; i++) {
                if (Math.abs(byNextState[i][j]) > Math.abs(byNextState[pivot][j])) {
                    pivot = i;
                }
            }
            double scale = 1 / byNextState[pivot][j];
            Rows.exchange(byNextState[j], byNextState[pivot], scale);
            Rows.exchange(transition[j], transition[pivot], scale);
            for (int i = 0; i < n; i++) {
                double factor = -byNextState[i][j];
                if (i != j && factor != 0) {
                    Rows.add(byNextState[i], factor, byNextState[j]);
                    Rows.add(transition[i], factor, transition[j]);
                }
            }
        }
    }

    private void gatherCost() {
        for (var row : cost) {
            Arrays.fill(row, 0);
        }
        Rows.addLinear(cost, 1, rows[problem.states]);
        for (int i = 1; i <= problem.residuals; i++) {
            Rows.addSquare(cost, 2, rows[problem.states + i]);
        }
    }
}
