package org.hotlap.api.geometry;

/** Carries points between a pose's own frame and the frame around it. */
public final class Transform {
    private final Pose pose;
    private final Vector forward;
    private final Vector left;
    private final Vector up;

    Transform(Pose pose) {
        this.pose = pose;
        double cr = Math.cos(pose.roll());
        double sr = Math.sin(pose.roll());
        double cp = Math.cos(pose.pitch());
        double sp = Math.sin(pose.pitch());
        double cy = Math.cos(pose.yaw());
        double sy = Math.sin(pose.yaw());
        // The columns of Rz(yaw) Ry(pitch) Rx(roll).
        forward = new Vector(cy * cp, sy * cp, -sp);
        left = new Vector(cy * sp * sr - sy * cr, sy * sp * sr + cy * cr, cp * sr);
        up = new Vector(cy * sp * cr + sy * sr, sy * sp * cr - cy * sr, cp * cr);
    }

    /** A point of the pose's own frame, in the outer one. */
    public Vector toOuter(Vector point) {
        var turned = directionToOuter(point);
        return new Vector(pose.x() + turned.x(), pose.y() + turned.y(), pose.z() + turned.z());
    }

    /** A point of the outer frame, in the pose's own. */
    public Vector toInner(Vector point) {
        return directionToInner(new Vector(point.x() - pose.x(), point.y() - pose.y(), point.z() - pose.z()));
    }

    /** A direction of the pose's own frame, in the outer one. */
    public Vector directionToOuter(Vector v) {
        return new Vector(
                forward.x() * v.x() + left.x() * v.y() + up.x() * v.z(),
                forward.y() * v.x() + left.y() * v.y() + up.y() * v.z(),
                forward.z() * v.x() + left.z() * v.y() + up.z() * v.z());
    }

    /** A direction of the outer frame, in the pose's own. */
    public Vector directionToInner(Vector v) {
        return new Vector(dot(forward, v), dot(left, v), dot(up, v));
    }

    private static double dot(Vector a, Vector b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }
}
