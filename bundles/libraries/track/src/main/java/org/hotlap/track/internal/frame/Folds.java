package org.hotlap.track.internal.frame;

import java.util.Arrays;

/** Keeps the road frame from folding: normals meet at the centre of a bend, so the road must end well before it. */
public final class Folds {
    /** The least 1 − κ d anywhere on a road: the length of its inner edge over that of the reference line. */
    public static final double LEAST_STRETCH = 0.2;

    /** How fast a trimmed edge returns to the surveyed one, in metres per metre. */
    private static final double TAPER = 0.5;

    private Folds() {}

    /** The widths on the left (side 1) or right (−1) at evenly spaced stations, cut back where they would fold. */
    public static double[] trimmed(double[] widths, double[] curvature, int side) {
        int count = widths.length;
        double[] limit = new double[count];
        for (int i = 0; i < count; i++) {
            double bend = side * curvature[i];
            limit[i] = bend > 0 ? (1 - LEAST_STRETCH) / bend : Double.POSITIVE_INFINITY;
        }
        for (int i = 1; i < 2 * count; i++) {
            limit[i % count] = Math.min(limit[i % count], limit[(i - 1) % count] + TAPER * SplineTrack.SPACING_M);
        }
        for (int i = 2 * count - 2; i >= 0; i--) {
            limit[i % count] = Math.min(limit[i % count], limit[(i + 1) % count] + TAPER * SplineTrack.SPACING_M);
        }
        Arrays.setAll(limit, i -> Math.min(limit[i], widths[i]));
        return limit;
    }
}
