package org.hotlap.localization.filter;

import org.hotlap.api.geometry.Pose;

/** An attitude, as a unit quaternion. */
public record Rotation(double scalar, Vector3 vector) {
    /** Rz(yaw) Ry(pitch) Rx(roll) */
    public static Rotation of(Pose pose) {
        return about(Vector3.Z.times(pose.yaw()))
                .times(about(Vector3.Y.times(pose.pitch())))
                .times(about(Vector3.X.times(pose.roll())));
    }

    /** The turn about a vector by its length. */
    public static Rotation about(Vector3 turn) {
        double angle = turn.length();
        return new Rotation(Math.cos(angle / 2), turn.times(angle > 0 ? Math.sin(angle / 2) / angle : 0));
    }

    /** The vector that {@link #about} makes this turn of. */
    public Vector3 asTurn() {
        double sine = vector.length();
        return vector.times(sine > 0 ? Math.copySign(2, scalar) * Math.atan2(sine, Math.abs(scalar)) / sine : 0);
    }

    public Rotation inverse() {
        return new Rotation(-scalar, vector);
    }

    /** The other turn, and then this one. */
    public Rotation times(Rotation other) {
        double w = scalar * other.scalar - vector.dot(other.vector);
        var v = other.vector.times(scalar).plus(vector.times(other.scalar)).plus(vector.cross(other.vector));
        double length = Math.sqrt(w * w + v.dot(v));
        return new Rotation(w / length, v.times(1 / length));
    }

    /** A direction of the turned frame, in the frame around it. */
    public Vector3 toOuter(Vector3 direction) {
        var twice = vector.cross(direction).times(2);
        return direction.plus(twice.times(scalar)).plus(vector.cross(twice));
    }

    public Vector3 toInner(Vector3 direction) {
        return inverse().toOuter(direction);
    }

    /** A pose after this turn about its own axes. */
    public Pose applyTo(Pose pose) {
        return of(pose).times(this).poseAt(Vector3.of(pose));
    }

    /** The pose with this attitude at a place. */
    public Pose poseAt(Vector3 place) {
        var forward = toOuter(Vector3.X);
        var up = toInner(Vector3.Z);
        double pitch = Math.atan2(-forward.z(), Math.hypot(forward.x(), forward.y()));
        return new Pose(
                place.x(),
                place.y(),
                place.z(),
                Math.atan2(up.y(), up.z()),
                pitch,
                Math.atan2(forward.y(), forward.x()));
    }
}
