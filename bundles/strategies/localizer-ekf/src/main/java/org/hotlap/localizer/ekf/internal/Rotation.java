package org.hotlap.localizer.ekf.internal;

import org.hotlap.api.geometry.Pose;

/** An attitude, as a unit quaternion. */
record Rotation(double scalar, Triple vector) {
    /** Rz(yaw) Ry(pitch) Rx(roll) */
    static Rotation of(Pose pose) {
        return about(Triple.Z.times(pose.yaw()))
                .times(about(Triple.Y.times(pose.pitch())))
                .times(about(Triple.X.times(pose.roll())));
    }

    /** The turn about a vector by its length. */
    static Rotation about(Triple turn) {
        double angle = turn.length();
        return new Rotation(Math.cos(angle / 2), turn.times(angle > 0 ? Math.sin(angle / 2) / angle : 0));
    }

    /** The other turn, and then this one. */
    Rotation times(Rotation other) {
        double w = scalar * other.scalar - vector.dot(other.vector);
        var v = other.vector.times(scalar).plus(vector.times(other.scalar)).plus(vector.cross(other.vector));
        double length = Math.sqrt(w * w + v.dot(v));
        return new Rotation(w / length, v.times(1 / length));
    }

    /** A direction of the turned frame, in the frame around it. */
    Triple toOuter(Triple direction) {
        var twice = vector.cross(direction).times(2);
        return direction.plus(twice.times(scalar)).plus(vector.cross(twice));
    }

    Triple toInner(Triple direction) {
        return new Rotation(-scalar, vector).toOuter(direction);
    }

    /** The pose with this attitude at a place. */
    Pose poseAt(Triple place) {
        var forward = toOuter(Triple.X);
        var up = toInner(Triple.Z);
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
