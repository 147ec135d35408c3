package org.hotlap.api.geometry;

/** A point or a direction, in metres unless its user says otherwise. */
public record Vector(double x, double y, double z) {
    /** The distance to another point, seen from above. */
    public double planDistance(Vector other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
