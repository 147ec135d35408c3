package org.hotlap.optimal;

/** Arithmetic on affine functions r·z and on the upper triangles of quadratic ones, ½ zᵀ H z, where z ends in a 1. */
final class Rows {
    private Rows() {}

    static double dot(double[] row, double[] z) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * z[i];
        }
        return sum;
    }

    static void add(double[] to, double factor, double[] row) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * row[i];
        }
    }

    /** Swaps two rows, which may be the same one, and scales what ends up in the first. */
    static void exchange(double[] first, double[] second, double scale) {
        for (int i = 0; i < first.length; i++) {
            double value = second[i];
            second[i] = first[i];
            first[i] = scale * value;
        }
    }

    /** Adds factor · (r·z), but for a constant. */
    static void addLinear(double[][] quadratic, double factor, double[] row) {
        int one = row.length - 1;
        for (int i = 0; i < one; i++) {
            quadratic[i][one] += factor * row[i];
        }
    }

    /** Adds ½ weight · (r·z)², but for a constant. */
    static void addSquare(double[][] quadratic, double weight, double[] row) {
        for (int i = 0; i < row.length - 1; i++) {
            double factor = weight * row[i];
            if (factor != 0) {
                var to = quadratic[i];
                for (int j = i; j < row.length; j++) {
                    to[j] += factor * row[j];
                }
            }
        }
    }
}
