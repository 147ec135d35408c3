package org.hotlap.track.internal.curve;

/**
 * A symmetric positive definite matrix that couples each unknown with its near neighbours round a ring. It is solved in
 * linear time: numbering the ring 0, n − 1, 1, n − 2, … makes it an ordinary band of twice the width.
 */
public final class CyclicBandMatrix {
    private final int size;
    private final int band;
    private final double[] lower;
    private boolean factored;

    /** A zero matrix in which unknowns up to {@code reach} apart may be coupled. */
    public CyclicBandMatrix(int size, int reach) {
        this.size = size;
        band = 2 * reach;
        lower = new double[size * (band + 1)];
    }

    /** Adds weight · v vᵀ, for a vector v that is zero but for these entries from index {@code first} on. */
    public void addSquare(int first, double[] entries, double weight) {
        for (int a = 0; a < entries.length; a++) {
            int row = place(first + a);
            for (int b = 0; b <= a; b++) {
                int column = place(first + b);
                lower[row > column ? at(row, column) : at(column, row)] += weight * entries[a] * entries[b];
            }
        }
    }

    public void addDiagonal(int index, double value) {
        int row = place(index);
        lower[at(row, row)] += value;
    }

    /** The x of A x = b. Nothing may be added to the matrix afterwards. */
    public double[] solve(double[] b) {
        if (!factored) {
            factor();
        }
        double[] y = new double[size];
        for (int i = 0; i < size; i++) {
            y[place(i)] = b[i];
        }
        for (int row = 0; row < size; row++) {
            for (int k = Math.max(0, row - band); k < row; k++) {
                y[row] -= lower[at(row, k)] * y[k];
            }
            y[row] /= lower[at(row, row)];
        }
        for (int row = size - 1; row >= 0; row--) {
            y[row] /= lower[at(row, row)];
            for (int k = Math.max(0, row - band); k < row; k++) {
                y[k] -= lower[at(row, k)] * y[row];
            }
        }
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = y[place(i)];
        }
        return x;
    }

    /** Cholesky's A = L Lᵀ, in place. */
    private void factor() {
        for (int row = 0; row < size; row++) {
            factorRow(row);
        }
        factored = true;
    }

    private void factorRow(int row) {
        int first = Math.max(0, row - band);
        int rowStart = at(row, 0);
        for (int column = first; column <= row; column++) {
            int columnStart = at(column, 0);
            double sum = lower[rowStart + column];
            for (int k = first; k < column; k++) {
                sum -= lower[rowStart + k] * lower[columnStart + k];
            }
            lower[rowStart + column] = column == row ? Math.sqrt(sum) : sum / lower[columnStart + column];
        }
    }

    private int place(int index) {
        int i = index < 0 ? index + size : index >= size ? index - size : index;
        return 2 * i < size ? 2 * i : 2 * (size - i) - 1;
    }

    private int at(int row, int column) {
        return (row + 1) * band + column;
    }
}
