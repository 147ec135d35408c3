package org.hotlap.perception.pointpillars.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.geometry.Vector;

/**
 * An object as a model proposes it.
 *
 * @param size its length, width and height
 */
record Box(String label, double score, Vector centre, Vector size, double yaw) {
    static double score(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    static double logit(double score) {
        return Math.log(score / (1 - score));
    }

    boolean isFinite() {
        return Double.isFinite(score + centre.x() + centre.y() + centre.z() + size.x() + size.y() + size.z() + yaw);
    }

    /** The area that two boxes share over the area that they cover together, seen from above. */
    double overlap(Box other) {
        if (2 * centre.planDistance(other.centre) > size.x() + size.y() + other.size.x() + other.size.y()) {
            return 0;
        }
        var shared = corners();
        var edges = other.corners();
        for (int i = 0; i < edges.size(); i++) {
            shared = leftOf(edges.get(i), edges.get((i + 1) % edges.size()), shared);
        }
        double area = 0;
        for (int i = 2; i < shared.size(); i++) {
            area += cross(shared.get(0), shared.get(i - 1), shared.get(i)) / 2;
        }
        return area / (size.x() * size.y() + other.size.x() * other.size.y() - area);
    }

    /** Counter-clockwise. */
    private List<Vector> corners() {
        var place = Pose.level(centre.x(), centre.y(), yaw).transform();
        double x = size.x() / 2;
        double y = size.y() / 2;
        return Stream.of(new Vector(x, y, 0), new Vector(-x, y, 0), new Vector(-x, -y, 0), new Vector(x, -y, 0))
                .map(place::toOuter)
                .toList();
    }

    /** The part of a convex polygon that is left of the line from a to b: one step of Sutherland and Hodgman. */
    private static List<Vector> leftOf(Vector a, Vector b, List<Vector> polygon) {
        var kept = new ArrayList<Vector>();
        for (int i = 0; i < polygon.size(); i++) {
            var from = polygon.get(i);
            var to = polygon.get((i + 1) % polygon.size());
            double fromSide = cross(a, b, from);
            double toSide = cross(a, b, to);
            if (fromSide >= 0) {
                kept.add(from);
            }
            if ((fromSide >= 0) != (toSide >= 0)) {
                double part = fromSide / (fromSide - toSide);
                kept.add(new Vector(from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y()), 0));
            }
        }
        return kept;
    }

    private static double cross(Vector origin, Vector a, Vector b) {
        return (a.x() - origin.x()) * (b.y() - origin.y()) - (a.y() - origin.y()) * (b.x() - origin.x());
    }
}
