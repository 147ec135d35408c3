package org.hotlap.localization.filter;

import org.ejml.data.DMatrixRMaj;
import org.hotlap.api.geometry.Angles;

/**
 * What a reading says about the filter's errors, one row for each number measured.
 *
 * @param residual ν, measured less expected
 * @param sensitivity H
 * @param noise R
 */
record Observation(DMatrixRMaj residual, DMatrixRMaj sensitivity, DMatrixRMaj noise) {
    /** GNSS is this much worse in height than in plan view. */
    private static final double HEIGHT_FACTOR = 2;

    private Observation(int rows) {
        this(new DMatrixRMaj(rows, 1), new DMatrixRMaj(rows, ErrorStateFilter.SIZE), new DMatrixRMaj(rows, rows));
    }

    /** An antenna's position: p + R l. */
    static Observation ofPosition(Strapdown state, Vector3 arm, Vector3 measured, double deviation) {
        return ofAntenna(
                ErrorStateFilter.POSITION,
                measured.minus(state.positionOf(arm)),
                state.attitude().toOuter(arm),
                deviation);
    }

    /** An antenna's velocity: v + R (ω × l). */
    static Observation ofVelocity(Strapdown state, Vector3 arm, Vector3 measured, double deviation) {
        var expected = state.velocityOf(arm);
        return ofAntenna(
                ErrorStateFilter.VELOCITY, measured.minus(expected), expected.minus(state.velocity()), deviation);
    }

    /** The pose of a frame at the end of an arm l, whose origin moves by δp + δθ × R l. */
    static Observation ofPose(Strapdown state, Vector3 arm, PoseFix fix) {
        var shift = Vector3.of(fix.pose()).minus(state.positionOf(arm));
        var turn = fix.turnFrom(state.attitude());
        var lever = state.attitude().toOuter(arm);
        var seen = new Observation(fix.fixed().size());
        for (int i = 0; i < fix.fixed().size(); i++) {
            var direction = fix.fixed().get(i);
            seen.row(i, direction.shift().dot(shift) + direction.turn().dot(turn), direction.deviation());
            seen.depends(i, ErrorStateFilter.POSITION, direction.shift());
            seen.depends(i, ErrorStateFilter.ATTITUDE, direction.turn().plus(lever.cross(direction.shift())));
        }
        return seen;
    }

    /** The yaw of a baseline b that is fixed to the car. On banking, a tilt turns it too. */
    static Observation ofHeading(Strapdown state, Vector3 baseline, double measured, double deviation) {
        var b = state.attitude().toOuter(baseline);
        var seen = new Observation(1);
        seen.row(0, Angles.between(Math.atan2(b.y(), b.x()), measured), deviation);
        double level = b.x() * b.x() + b.y() * b.y();
        seen.depends(0, ErrorStateFilter.ATTITUDE, new Vector3(-b.z() * b.x() / level, -b.z() * b.y() / level, 1));
        return seen;
    }

    /** The speed of a point of the car along a direction of the car. */
    static Observation ofSpeed(Strapdown state, Vector3 arm, Vector3 direction, double measured, double deviation) {
        var along = state.attitude().toOuter(direction);
        var velocity = state.velocityOf(arm);
        var seen = new Observation(1);
        seen.row(0, measured - along.dot(velocity), deviation);
        seen.depends(0, ErrorStateFilter.VELOCITY, along);
        seen.depends(0, ErrorStateFilter.ATTITUDE, along.cross(velocity));
        return seen;
    }

    /** The same as wheels report it, with their scale. */
    static Observation ofRolling(Strapdown state, Vector3 arm, Vector3 direction, double measured, double deviation) {
        double speed = measured / state.wheelScale();
        var seen = ofSpeed(state, arm, direction, speed, deviation);
        seen.sensitivity.set(0, ErrorStateFilter.WHEEL_SCALE, speed - seen.residual.get(0));
        return seen;
    }

    /** The size of the residual in plan view, for an antenna. */
    double distance() {
        return Math.hypot(residual.get(0), residual.get(1));
    }

    private static Observation ofAntenna(int part, Vector3 residual, Vector3 turnsWithTheCar, double deviation) {
        var seen = new Observation(3);
        for (int i = 0; i < 3; i++) {
            var axis = Vector3.AXES.get(i);
            seen.row(i, residual.dot(axis), i == 2 ? HEIGHT_FACTOR * deviation : deviation);
            seen.depends(i, part, axis);
            seen.depends(i, ErrorStateFilter.ATTITUDE, turnsWithTheCar.cross(axis));
        }
        return seen;
    }

    private void row(int row, double difference, double deviation) {
        residual.set(row, difference);
        noise.set(row, row, deviation * deviation);
    }

    private void depends(int row, int part, Vector3 gradient) {
        sensitivity.set(row, part, gradient.x());
        sensitivity.set(row, part + 1, gradient.y());
        sensitivity.set(row, part + 2, gradient.z());
    }
}
