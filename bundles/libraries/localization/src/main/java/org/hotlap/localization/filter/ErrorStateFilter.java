package org.hotlap.localization.filter;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hotlap.api.perception.Covariance;

/**
 * An error-state Kalman filter: the integrated motion, and the covariance of its sixteen errors. The attitude's error
 * is a small turn in the world frame. The matrix is not written to once it is in a filter.
 */
record ErrorStateFilter(Strapdown state, DMatrixRMaj covariance, ProcessNoise noise) {
    /** Where each part of the error starts. */
    static final int POSITION = 0;

    static final int VELOCITY = 3;
    static final int ATTITUDE = 6;
    static final int FORCE_BIAS = 9;
    static final int RATE_BIAS = 12;
    static final int WHEEL_SCALE = 15;
    static final int SIZE = 16;

    /** The deviation of the wheels' scale before it is learnt, and its drift in 1/√s as the tyres grow and wear. */
    private static final double SCALE_DEVIATION = 0.02;

    private static final double SCALE_DRIFT = 0.0003;
    /** Stands for the slow errors of the aiding velocities, in m/√s. */
    private static final double POSITION_DRIFT = 0.02;
    /** The acceleration that a car may have while no reading arrives, in m/s². */
    private static final double UNKNOWN_ACCELERATION = 10;

    /** A filter that has just started, with the deviations of its position, velocity, tilt and yaw. */
    static ErrorStateFilter starting(
            Strapdown state, ProcessNoise noise, double position, double velocity, double tilt, double yaw) {
        var covariance = new DMatrixRMaj(SIZE, SIZE);
        addVariance(covariance, POSITION, 3, position * position);
        addVariance(covariance, VELOCITY, 3, velocity * velocity);
        addVariance(covariance, ATTITUDE, 2, tilt * tilt);
        addVariance(covariance, ATTITUDE + 2, 1, yaw * yaw);
        addVariance(covariance, WHEEL_SCALE, 1, SCALE_DEVIATION * SCALE_DEVIATION);
        return new ErrorStateFilter(state, covariance, noise).withSource(noise);
    }

    /** With another source of inertial readings, whose bias has yet to be learnt. */
    ErrorStateFilter withSource(ProcessNoise source) {
        var p = covariance.copy();
        for (int i = FORCE_BIAS; i < WHEEL_SCALE; i++) {
            for (int j = 0; j < SIZE; j++) {
                p.set(i, j, 0);
                p.set(j, i, 0);
            }
        }
        addVariance(p, FORCE_BIAS, 3, source.forceBias() * source.forceBias());
        addVariance(p, RATE_BIAS, 3, source.rateBias() * source.rateBias());
        return new ErrorStateFilter(state.withoutBias(), p, source);
    }

    /** At a later time, up to which this sample holds: P = F P Fᵀ + Q. */
    ErrorStateFilter predicted(InertialSample sample, double time) {
        double dt = time - state.time();
        var next = state.withSample(sample).at(time);
        var p = covariance.copy();
        applyTransition(p, next, dt);
        CommonOps_DDRM.transpose(p);
        applyTransition(p, next, dt);
        addVariance(p, POSITION, 3, POSITION_DRIFT * POSITION_DRIFT * dt);
        addVariance(p, VELOCITY, 3, noise.force() * noise.force() * dt);
        addVariance(p, ATTITUDE, 3, noise.rate() * noise.rate() * dt);
        addVariance(p, FORCE_BIAS, 3, noise.forceDrift() * noise.forceDrift() * dt);
        addVariance(p, RATE_BIAS, 3, noise.rateDrift() * noise.rateDrift() * dt);
        addVariance(p, WHEEL_SCALE, 1, SCALE_DRIFT * SCALE_DRIFT * dt);
        return new ErrorStateFilter(next, p, noise);
    }

    /** After an observation, or nothing if the square of its Mahalanobis distance is past the gate. */
    Optional<ErrorStateFilter> corrected(Observation seen, double gate) {
        // S = H P Hᵀ + R, K = P Hᵀ S⁻¹, δx = K ν, P −= K H P
        var shared = timesCovariance(seen.sensitivity());
        var inverse = CommonOps_DDRM.multTransB(shared, seen.sensitivity(), null);
        CommonOps_DDRM.addEquals(inverse, seen.noise());
        if (!CommonOps_DDRM.invert(inverse)) {
            return Optional.empty();
        }
        var weighted = CommonOps_DDRM.mult(inverse, seen.residual(), null);
        if (!(CommonOps_DDRM.dot(weighted, seen.residual()) <= gate)) {
            return Optional.empty();
        }
        var error = CommonOps_DDRM.multTransA(shared, weighted, null);
        var p = covariance.copy();
        subtractSymmetric(p, shared, CommonOps_DDRM.mult(inverse, shared, null));
        return Optional.of(new ErrorStateFilter(state.corrected(error.data), p, noise));
    }

    /** With a further error of one part, of this direction and deviation: P += e eᵀ. */
    ErrorStateFilter widened(int part, Vector3 error) {
        var p = covariance.copy();
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                p.add(part + i, part + j, error.dot(Vector3.AXES.get(i)) * error.dot(Vector3.AXES.get(j)));
            }
        }
        return new ErrorStateFilter(state, p, noise);
    }

    double deviation(int index) {
        return Math.sqrt(covariance.get(index, index));
    }

    /** The deviation of the position in plan view, which grows quickly while there is no prediction step. */
    double positionErrorAt(double time) {
        return Math.hypot(deviation(POSITION), deviation(POSITION + 1)) + coastingError(time);
    }

    /** The same, only to the left and right of a yaw. */
    double lateralErrorAt(double time, double yaw) {
        var plan = new Covariance(
                covariance.get(POSITION, POSITION),
                covariance.get(POSITION, POSITION + 1),
                covariance.get(POSITION + 1, POSITION + 1));
        return Math.sqrt(plan.turned(-yaw).yy()) + coastingError(time);
    }

    private double coastingError(double time) {
        double blind = time - state.time();
        return UNKNOWN_ACCELERATION * blind * blind / 2;
    }

    /** P = F P, row by row, as F is nearly the identity: δp' = δv, δv' = δθ × R f − R δb_f, δθ' = −R δb_ω. */
    private void applyTransition(DMatrixRMaj p, Strapdown next, double dt) {
        var force = noise.measured() ? next.attitude().toOuter(next.force()) : Vector3.ZERO;
        for (int i = 0; i < 3; i++) {
            addRow(p, POSITION, VELOCITY + i, Vector3.AXES.get(i).times(dt));
        }
        for (int i = 0; i < 3; i++) {
            addRow(p, VELOCITY, ATTITUDE + i, Vector3.AXES.get(i).cross(force).times(dt));
        }
        for (int i = 0; i < 3; i++) {
            var axis = next.attitude().toOuter(Vector3.AXES.get(i)).times(-dt);
            addRow(p, VELOCITY, FORCE_BIAS + i, axis);
            addRow(p, ATTITUDE, RATE_BIAS + i, axis);
        }
    }

    /** Adds multiples of one row to the three rows of a part. */
    private static void addRow(DMatrixRMaj p, int part, int row, Vector3 factors) {
        double[] cells = p.data;
        for (int j = 0; j < SIZE; j++) {
            double cell = cells[row * SIZE + j];
            cells[part * SIZE + j] += factors.x() * cell;
            cells[(part + 1) * SIZE + j] += factors.y() * cell;
            cells[(part + 2) * SIZE + j] += factors.z() * cell;
        }
    }

    private static void addVariance(DMatrixRMaj p, int first, int count, double variance) {
        for (int i = first; i < first + count; i++) {
            p.add(i, i, variance);
        }
    }

    /** H P. Most of H is zero, which a general product would not notice. */
    private DMatrixRMaj timesCovariance(DMatrixRMaj sensitivity) {
        var product = new DMatrixRMaj(sensitivity.numRows, SIZE);
        for (int row = 0; row < sensitivity.numRows; row++) {
            for (int i = 0; i < SIZE; i++) {
                double factor = sensitivity.unsafe_get(row, i);
                for (int j = 0; factor != 0 && j < SIZE; j++) {
                    product.data[row * SIZE + j] += factor * covariance.data[i * SIZE + j];
                }
            }
        }
        return product;
    }

    /** P −= Aᵀ B, for a product that is symmetric. P stays exactly so. */
    private static void subtractSymmetric(DMatrixRMaj p, DMatrixRMaj a, DMatrixRMaj b) {
        double[] cells = p.data;
        for (int row = 0; row < a.numRows * SIZE; row += SIZE) {
            for (int i = 0; i < SIZE; i++) {
                double factor = a.data[row + i];
                for (int j = i; j < SIZE; j++) {
                    cells[j * SIZE + i] = cells[i * SIZE + j] -= factor * b.data[row + j];
                }
            }
        }
    }
}
