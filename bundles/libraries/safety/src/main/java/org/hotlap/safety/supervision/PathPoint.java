package org.hotlap.safety.supervision;

/**
 * A point of a path, in the world and on the road.
 *
 * @param s runs on past the end of the lap
 * @param distance along the path from its first point, in metres
 * @param speed as planned, in m/s; infinite beyond the plan's end
 */
record PathPoint(
        double x,
        double y,
        double heading,
        double curvature,
        double s,
        double d,
        double banking,
        double distance,
        double speed) {

    /** Of the circle through three points, positive in a left turn: κ = 2 (AB × BC) / (|AB| |BC| |AC|). */
    static double curvature(double ax, double ay, double bx, double by, double cx, double cy) {
        double lengths = square(bx - ax, by - ay) * square(cx - bx, cy - by) * square(cx - ax, cy - ay);
        return lengths == 0 ? 0 : 2 * ((bx - ax) * (cy - by) - (by - ay) * (cx - bx)) / Math.sqrt(lengths);
    }

    PathPoint withSpeed(double other) {
        return new PathPoint(x, y, heading, curvature, s, d, banking, distance, other);
    }

    double distanceTo(double otherX, double otherY) {
        return Math.sqrt(square(otherX - x, otherY - y));
    }

    private static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
