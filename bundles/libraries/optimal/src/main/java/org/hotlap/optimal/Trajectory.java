package org.hotlap.optimal;

/**
 * A problem's data and its guess or solution, by stage. Solvers change the arrays in place.
 *
 * @param states one more than there are stages; the first is given
 */
public record Trajectory(double[][] states, double[][] inputs, double[][] parameters) {
    public int stages() {
        return inputs.length;
    }

    /** Takes over all values of a trajectory of the same shape. */
    public void copyFrom(Trajectory other) {
        copy(other.states, states);
        copy(other.inputs, inputs);
        copy(other.parameters, parameters);
    }

    /** Whether every state and input is a number. */
    public boolean isFinite() {
        return isFinite(states) && isFinite(inputs);
    }

    /** Writes one stage's input, state, next state and parameters in a row. */
    void arguments(int stage, double[] row) {
        int at = append(inputs[stage], row, 0);
        at = append(states[stage], row, at);
        at = append(states[stage + 1], row, at);
        append(parameters[stage], row, at);
    }

    private static int append(double[] values, double[] row, int at) {
        System.arraycopy(values, 0, row, at, values.length);
        return at + values.length;
    }

    private static void copy(double[][] from, double[][] to) {
        for (int k = 0; k < from.length; k++) {
            append(from[k], to[k], 0);
        }
    }

    private static boolean isFinite(double[][] rows) {
        for (var row : rows) {
            for (double value : row) {
                if (!Double.isFinite(value)) {
                    return false;
                }
            }
        }
        return true;
    }
}
