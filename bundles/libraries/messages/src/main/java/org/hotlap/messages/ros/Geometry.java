package org.hotlap.messages.ros;

import org.hotlap.api.geometry.Vector;
import org.hotlap.messages.Ros;

/** The types of {@code geometry_msgs}. */
@Ros.InPackage("geometry_msgs")
public final class Geometry {
    private Geometry() {}

    public record Point(double x, double y, double z) {}

    public record Vector3(double x, double y, double z) {
        public static Vector3 of(Vector vector) {
            return new Vector3(vector.x(), vector.y(), vector.z());
        }

        public Vector toVector() {
            return new Vector(x, y, z);
        }
    }

    public record Quaternion(double x, double y, double z, double w) {
        /** The rotation Rz(yaw) Ry(pitch) Rx(roll). */
        public static Quaternion of(double roll, double pitch, double yaw) {
            double cr = Math.cos(roll / 2);
            double sr = Math.sin(roll / 2);
            double cp = Math.cos(pitch / 2);
            double sp = Math.sin(pitch / 2);
            double cy = Math.cos(yaw / 2);
            double sy = Math.sin(yaw / 2);
            return new Quaternion(
                    sr * cp * cy - cr * sp * sy,
                    cr * sp * cy + sr * cp * sy,
                    cr * cp * sy - sr * sp * cy,
                    cr * cp * cy + sr * sp * sy);
        }
    }

    public record Pose(Point position, Quaternion orientation) {
        public static Pose of(org.hotlap.api.geometry.Pose pose) {
            return new Pose(
                    new Point(pose.x(), pose.y(), pose.z()), Quaternion.of(pose.roll(), pose.pitch(), pose.yaw()));
        }
    }

    public record PoseStamped(Std.Header header, Pose pose) {}

    public record PoseWithCovariance(
            Pose pose, @Ros.Length(36) double[] covariance) {}

    public record Twist(Vector3 linear, Vector3 angular) {}

    public record TwistWithCovariance(
            Twist twist, @Ros.Length(36) double[] covariance) {}

    public record Transform(Vector3 translation, Quaternion rotation) {
        public static Transform of(org.hotlap.api.geometry.Pose pose) {
            return new Transform(
                    new Vector3(pose.x(), pose.y(), pose.z()), Pose.of(pose).orientation());
        }
    }

    public record TransformStamped(Std.Header header, String childFrameId, Transform transform) {}
}
