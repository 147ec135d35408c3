package org.hotlap.localizer.ekf.internal;

import java.util.List;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

/** A vector with its algebra. */
record Triple(double x, double y, double z) {
    static final Triple ZERO = new Triple(0, 0, 0);
    static final Triple X = new Triple(1, 0, 0);
    static final Triple Y = new Triple(0, 1, 0);
    static final Triple Z = new Triple(0, 0, 1);
    static final List<Triple> AXES = List.of(X, Y, Z);

    static Triple of(Vector vector) {
        return new Triple(vector.x(), vector.y(), vector.z());
    }

    static Triple of(Pose pose) {
        return new Triple(pose.x(), pose.y(), pose.z());
    }

    /** Three numbers of an array. */
    static Triple of(double[] numbers, int first) {
        return new Triple(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    Triple plus(Triple other) {
        return new Triple(x + other.x, y + other.y, z + other.z);
    }

    Triple minus(Triple other) {
        return new Triple(x - other.x, y - other.y, z - other.z);
    }

    Triple times(double factor) {
        return new Triple(x * factor, y * factor, z * factor);
    }

    double dot(Triple other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Triple cross(Triple other) {
        return new Triple(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }
}
