package org.hotlap.localization.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hotlap.api.geometry.Pose;
import org.hotlap.localization.filter.PoseFix;
import org.hotlap.localization.filter.Rotation;
import org.hotlap.localization.filter.Vector3;

/**
 * Point-to-plane ICP of a sweep against a map, in six degrees of freedom. It finds which of them the matched surfaces
 * fix. For one thread at a time.
 */
public final class Registration {
    private static final int SIZE = PoseFix.DIRECTIONS;

    /** A turn is counted as the shift that it causes at this distance, in metres. */
    private static final double LEVER = 15;

    /** The scale of the robust weights starts at least at the first and halves down to the second, in metres. */
    private static final double FIRST_SCALE = 0.6;

    private static final double LAST_SCALE = 0.15;
    private static final int MOST_STEPS = 12;

    /** It has converged after a step this small, in metres. */
    private static final double SMALL_STEP = 0.01;

    /** Holds back the step in a direction that the surfaces do not fix, with the weight of so many points. */
    private static final double DAMPING = 0.5;

    /** A point supports a direction if it moves off its surface by this part of a movement in that direction. */
    private static final double FACING = 0.35;

    /** A direction is fixed by the weight of so many supporting points. */
    private static final double LEAST_SUPPORT = 5;

    /** The deviation of one point, and the error that all share through the map's blur and the sweep's timing, in metres. */
    private static final double POINT_ERROR = 0.1;

    private static final double SHARED_ERROR = 0.04;

    private final SurfelMap map;
    private double[] rows = new double[0];
    private double[] weights = new double[0];
    private int matched;
    private int onUpright;
    private int unexplained;

    /**
     * The outcome.
     *
     * @param road its plane around the car, if the map has that
     * @param onUpright how many points lie on upright surfaces of the map
     * @param unexplained how many lie on no surface of it
     * @param expected the part that the map explained here on the day that it was made
     */
    public record Result(PoseFix fix, Optional<Surfel> road, int onUpright, int unexplained, double expected) {
        /** Below this agreement the sweep shows another place, or the pose is wrong. */
        private static final double LEAST_AGREEMENT = 0.45;

        private static final double CLEAR_AGREEMENT = 0.7;

        /** However little the map has here, so much is expected of a sweep. */
        private static final double LEAST_EXPECTED = 0.3;

        /** The part of the points above the ground that the map explains. The ground would match anywhere. */
        double explained() {
            return onUpright / (double) Math.max(1, onUpright + unexplained);
        }

        /** About 1 if the map explains as much as it did when it was made. */
        public double agreement() {
            return explained() / Math.max(LEAST_EXPECTED, expected);
        }

        /** Whether the fix can be used. */
        public boolean matches() {
            return agreement() >= LEAST_AGREEMENT && !fix.fixed().isEmpty();
        }

        /** Whether the agreement is so good that the fix may overrule other sensors. */
        public boolean clear() {
            return matches() && agreement() >= CLEAR_AGREEMENT;
        }

        /** Whether it is one that leaves no direction open. */
        public boolean complete() {
            return matches() && fix.fixed().size() == SIZE;
        }
    }

    public Registration(SurfelMap map) {
        this.map = map;
    }

    /** Registers a thinned sweep, from a guess of the car's pose that may be out by so many metres. */
    public Result register(Sweep sweep, Pose guess, double tolerance) {
        if (weights.length < sweep.size()) {
            weights = new double[sweep.size()];
            rows = new double[SIZE * sweep.size()];
        }
        var pose = guess;
        var information = new DMatrixRMaj(SIZE, SIZE);
        double scale = Math.min(SurfelMap.REACH, Math.max(FIRST_SCALE, tolerance));
        for (int i = 0; i < MOST_STEPS; i++) {
            var gradient = new DMatrixRMaj(SIZE, 1);
            match(sweep, pose, scale, information, gradient);
            var step = step(information, gradient);
            var turn = Rotation.about(Vector3.of(step.data, 3).times(1 / LEVER));
            pose = turn.times(Rotation.of(pose)).poseAt(Vector3.of(pose).plus(Vector3.of(step.data, 0)));
            if (scale <= LAST_SCALE && NormOps_DDRM.normF(step) < SMALL_STEP) {
                break;
            }
            scale = Math.max(LAST_SCALE, scale / 2);
        }

        return new Result(
                new PoseFix(sweep.sensor(), sweep.time(), pose, fixed(information)),
                map.roadAround(pose),
                onUpright,
                unexplained,
                map.pathNear(pose).explained());
    }

    /** Sums JᵀWJ and JᵀWr, where a point at arm a on a plane with normal n has J = [n, a × n]. */
    private void match(Sweep sweep, Pose pose, double scale, DMatrixRMaj information, DMatrixRMaj gradient) {
        var toWorld = pose.transform();
        information.zero();
        matched = 0;
        onUpright = 0;
        unexplained = 0;
        for (int i = 0; i < sweep.size(); i++) {
            var arm = Vector3.of(toWorld.directionToOuter(sweep.point(i)));
            var point = Vector3.of(pose).plus(arm);
            var surfel = map.nearest(point.x(), point.y(), point.z());
            if (surfel == null) {
                unexplained++;
                continue;
            }
            double residual = surfel.distanceTo(point);
            if (Math.abs(residual) > scale) {
                unexplained++;
            } else if (surfel.upright()) {
                onUpright++;
            }
            // Geman-McClure
            double root = scale * scale / (scale * scale + residual * residual);
            add(surfel.normal(), arm.cross(surfel.normal()), root * root, residual, information.data, gradient.data);
        }
        for (int j = 1; j < SIZE; j++) {
            for (int k = 0; k < j; k++) {
                information.set(j, k, information.get(k, j));
            }
        }
    }

    private void add(
            Vector3 normal, Vector3 moment, double weight, double residual, double[] information, double[] gradient) {
        int row = SIZE * matched;
        weights[matched++] = weight;
        rows[row] = normal.x();
        rows[row + 1] = normal.y();
        rows[row + 2] = normal.z();
        rows[row + 3] = moment.x() / LEVER;
        rows[row + 4] = moment.y() / LEVER;
        rows[row + 5] = moment.z() / LEVER;
        for (int j = 0; j < SIZE; j++) {
            double weighted = weight * rows[row + j];
            gradient[j] += weighted * residual;
            for (int k = j; k < SIZE; k++) {
                information[SIZE * j + k] += weighted * rows[row + k];
            }
        }
    }

    private static DMatrixRMaj step(DMatrixRMaj information, DMatrixRMaj gradient) {
        var damped = CommonOps_DDRM.identity(SIZE);
        CommonOps_DDRM.add(-DAMPING, damped, -1, information, damped);
        var step = new DMatrixRMaj(SIZE, 1);
        CommonOps_DDRM.solve(damped, gradient, step);
        return step;
    }

    /**
     * The eigenvalues alone would not do: the small errors of a thousand normals on a straight wall add up to one that
     * seems to fix the position along it. So only points whose surfaces face a direction count for it.
     */
    private List<PoseFix.Direction> fixed(DMatrixRMaj information) {
        var directions = new ArrayList<PoseFix.Direction>();
        for (var axis : Eigenvector.of(information)) {
            double[] direction = axis.vector();
            double support = 0;
            for (int i = 0; i < matched; i++) {
                double movement = 0;
                for (int j = 0; j < SIZE; j++) {
                    movement += rows[SIZE * i + j] * direction[j];
                }
                support += Math.abs(movement) > FACING ? weights[i] : 0;
            }
            if (support >= LEAST_SUPPORT) {
                directions.add(new PoseFix.Direction(
                        Vector3.of(direction, 0),
                        Vector3.of(direction, 3).times(LEVER),
                        Math.hypot(SHARED_ERROR, POINT_ERROR / Math.sqrt(axis.value()))));
            }
        }
        return directions;
    }
}
