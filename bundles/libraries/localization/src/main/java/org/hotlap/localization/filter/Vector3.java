package org.hotlap.localization.filter;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

/** A vector with its algebra. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);
    public static final List<Vector3> AXES = List.of(X, Y, Z);

    public static Vector3 of(Vector vector) {
        return new Vector3(vector.x(), vector.y(), vector.z());
    }

    public static Vector3 of(Pose pose) {
        return new Vector3(pose.x(), pose.y(), pose.z());
    }

    /** Three numbers of an array. */
    public static Vector3 of(double[] numbers, int first) {
        return new Vector3(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }
}
