package org.hotlap.track.internal.shaping;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.track.internal.curve.ClosedPolygon;

/**
 * Fills the long sides of a sparse survey with points. Among sides of like length, each is bowed as the arcs through
 * its neighbours suggest. A side far longer than its neighbours is how a map draws a straight, and stays one.
 */
final class GapFiller {
    private static final double LONG_SIDE_M = 30;
    private static final double FILLED_STEP_M = 10;

    /** A side up to this many times as long as its neighbour is still of like length. */
    private static final double LIKE_LENGTH = 3;

    private GapFiller() {}

    /**
     * A point of the filled ring.
     *
     * @param corner its place among the ring's own corners: 2.5 is half way from the third to the fourth
     */
    record Point(Vector at, double corner) {}

    static List<Point> fill(ClosedPolygon ring) {
        var points = new ArrayList<Point>();
        for (int i = 0; i < ring.size(); i++) {
            points.add(new Point(ring.corner(i), i));
            if (ring.side(i) > LONG_SIDE_M) {
                bridge(ring, i, points);
            }
        }
        return points;
    }

    /** Hermite's cubic across the chord, with the slopes that the two ends are given. */
    private static void bridge(ClosedPolygon ring, int side, List<Point> points) {
        var from = ring.corner(side);
        var to = ring.corner(side + 1);
        double leaving = Math.tan(bow(ring, side, side, -1));
        double arriving = Math.tan(bow(ring, side, side + 1, 1));
        int pieces = (int) Math.ceil(ring.side(side) / FILLED_STEP_M);
        for (int k = 1; k < pieces; k++) {
            double u = k / (double) pieces;
            double left = u * (1 - u) * (leaving * (1 - u) - arriving * u);
            var at = new Vector(
                    from.x() + u * (to.x() - from.x()) - left * (to.y() - from.y()),
                    from.y() + u * (to.y() - from.y()) + left * (to.x() - from.x()),
                    from.z() + u * (to.z() - from.z()));
            points.add(new Point(at, side + u));
        }
    }

    /** The angle from a side's chord to the road at one of its ends, looking outwards from it in a direction. */
    private static double bow(ClosedPolygon ring, int side, int end, int direction) {
        int beyond = end + direction;
        while (Math.abs(ring.t(beyond) - ring.t(end)) < FILLED_STEP_M / 2) {
            beyond += direction;
        }
        double neighbour = Math.max(FILLED_STEP_M, Math.abs(ring.t(beyond) - ring.t(end)));
        double onward = ring.heading(Math.min(end, beyond), Math.max(end, beyond));
        double turn = Angles.between(ring.heading(side, side + 1), onward);
        double likeness = Math.min(1, LIKE_LENGTH * neighbour / ring.side(side));
        // On a circle, the tangent divides the turn between two chords in the ratio of their lengths.
        double bow = turn * ring.side(side) / (ring.side(side) + neighbour) * likeness * likeness * likeness;
        return Math.max(-Math.PI / 4, Math.min(Math.PI / 4, bow));
    }
}
