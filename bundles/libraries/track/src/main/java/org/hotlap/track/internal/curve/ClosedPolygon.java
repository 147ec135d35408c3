package org.hotlap.track.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hotlap.api.geometry.Vector;

/** A closed polygon. Its parameter t is the distance along its sides from the first corner. */
public final class ClosedPolygon {
    private final List<Vector> corners;
    private final double[] reached;

    /** The ring through points, of which no two in succession are the same in plan view. */
    public ClosedPolygon(List<Vector> corners) {
        this.corners = corners;
        reached = new double[corners.size() + 1];
        for (int i = 0; i < corners.size(); i++) {
            reached[i + 1] = reached[i] + corner(i).planDistance(corner(i + 1));
        }
    }

    public int size() {
        return corners.size();
    }

    public double length() {
        return reached[size()];
    }

    /** A corner by any index, counted round the ring. */
    public Vector corner(int index) {
        return corners.get(Math.floorMod(index, size()));
    }

    /** The t of a corner, which goes on growing from lap to lap. */
    public double t(int index) {
        return reached[Math.floorMod(index, size())] + Math.floorDiv(index, size()) * length();
    }

    /** The length of the side from a corner to the next. */
    public double side(int index) {
        return t(index + 1) - t(index);
    }

    /** The direction from one corner to another, as a yaw. */
    public double heading(int from, int to) {
        return Math.atan2(
                corner(to).y() - corner(from).y(), corner(to).x() - corner(from).x());
    }

    /** The last corner at or before a t of the first lap. */
    public int cornerBefore(double t) {
        int found = Arrays.binarySearch(reached, 0, size(), t);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    /** What is known at the corners, interpolated along the sides. */
    public double between(double t, IntToDoubleFunction atCorner) {
        int before = cornerBefore(t);
        double part = (t - t(before)) / side(before);
        return (1 - part) * atCorner.applyAsDouble(before) + part * atCorner.applyAsDouble((before + 1) % size());
    }
}
