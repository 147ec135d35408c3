package org.hotlap.tracker.kf.internal;

/** What was measured less what was expected, ν, and the covariance S of that difference. */
record Innovation(double x, double y, double xx, double xy, double yy) {
    /** The square of the Mahalanobis distance, νᵀ S⁻¹ ν. */
    double squaredDistance() {
        return (yy * x * x - 2 * xy * x * y + xx * y * y) / determinant();
    }

    /** Twice the negative logarithm of the likelihood, less a constant. It also grows with S. */
    double cost() {
        return squaredDistance() + Math.log(determinant());
    }

    private double determinant() {
        return xx * yy - xy * xy;
    }
}
