package org.hotlap.tracker.kf.internal;

import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrix6x6;
import org.ejml.dense.fixed.CommonOps_DDF6;
import org.hotlap.api.perception.Covariance;

/**
 * A Gaussian over one car's position, velocity and surplus acceleration, each as x and y in the world frame. The
 * surplus is what the car does beyond following the road. Neither matrix is written to once it is in a belief.
 */
record GaussianState(DMatrix6 mean, DMatrix6x6 covariance) {
    /** The index of each part's x. Its y follows. */
    static final int POSITION = 0;

    static final int VELOCITY = 2;
    static final int SURPLUS = 4;
    private static final int SIZE = 6;

    /** Adds an ellipse to one of the three parts of a covariance. */
    static void add(DMatrix6x6 matrix, int row, int column, double scale, Covariance ellipse) {
        matrix.set(row, column, matrix.get(row, column) + scale * ellipse.xx());
        matrix.set(row, column + 1, matrix.get(row, column + 1) + scale * ellipse.xy());
        matrix.set(row + 1, column, matrix.get(row + 1, column) + scale * ellipse.xy());
        matrix.set(row + 1, column + 1, matrix.get(row + 1, column + 1) + scale * ellipse.yy());
    }

    double x() {
        return mean.a1;
    }

    double y() {
        return mean.a2;
    }

    double vx() {
        return mean.a3;
    }

    double vy() {
        return mean.a4;
    }

    double surplusX() {
        return mean.a5;
    }

    double surplusY() {
        return mean.a6;
    }

    double speed() {
        return Math.sqrt(vx() * vx() + vy() * vy());
    }

    /** The uncertainty of one part. */
    Covariance spread(int part) {
        return new Covariance(
                covariance.get(part, part), covariance.get(part, part + 1), covariance.get(part + 1, part + 1));
    }

    /** How a measurement of one part differs from this belief. */
    Innovation innovation(int part, Measurement measured) {
        var own = spread(part);
        var noise = measured.noise();
        return new Innovation(
                measured.x() - mean.get(part, 0),
                measured.y() - mean.get(part + 1, 0),
                own.xx() + noise.xx(),
                own.xy() + noise.xy(),
                own.yy() + noise.yy());
    }

    /** The Kalman update: K = P Hᵀ S⁻¹, x += K ν, P −= K H P. */
    GaussianState corrected(int part, Innovation innovation) {
        var first = CommonOps_DDF6.extractRow(covariance, part, null);
        var second = CommonOps_DDF6.extractRow(covariance, part + 1, null);
        // With S = L Lᵀ and W = P Hᵀ L⁻ᵀ, the update is x += W L⁻¹ ν and P −= W Wᵀ, which keeps P symmetric.
        double l11 = Math.sqrt(innovation.xx());
        double l21 = innovation.xy() / l11;
        double l22 = Math.sqrt(innovation.yy() - l21 * l21);
        double white1 = innovation.x() / l11;
        double white2 = (innovation.y() - l21 * white1) / l22;
        var newMean = new DMatrix6();
        for (int i = 0; i < SIZE; i++) {
            double w1 = first.get(i, 0) / l11;
            double w2 = (second.get(i, 0) - l21 * w1) / l22;
            first.set(i, 0, w1);
            second.set(i, 0, w2);
            newMean.set(i, 0, mean.get(i, 0) + w1 * white1 + w2 * white2);
        }
        var newCovariance = new DMatrix6x6();
        CommonOps_DDF6.multAddOuter(1, covariance, -1, first, first, newCovariance);
        CommonOps_DDF6.multAddOuter(1, newCovariance, -1, second, second, newCovariance);
        return new GaussianState(newMean, newCovariance);
    }

    /** The Gaussian with the mean and covariance of a mix in which the other belief has a share. */
    GaussianState blended(GaussianState other, double share) {
        var apart = new DMatrix6();
        CommonOps_DDF6.subtract(other.mean, mean, apart);
        var newMean = new DMatrix6();
        CommonOps_DDF6.scale(share, apart, newMean);
        CommonOps_DDF6.addEquals(newMean, mean);
        // P = (1 − w) P₁ + w P₂ + w (1 − w) Δ Δᵀ
        var newCovariance = new DMatrix6x6();
        CommonOps_DDF6.scale(1 - share, covariance, newCovariance);
        var rest = new DMatrix6x6();
        CommonOps_DDF6.multAddOuter(share, other.covariance, share * (1 - share), apart, apart, rest);
        CommonOps_DDF6.addEquals(newCovariance, rest);
        return new GaussianState(newMean, newCovariance);
    }
}
