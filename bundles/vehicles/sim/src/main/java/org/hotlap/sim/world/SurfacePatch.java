package org.hotlap.sim.world;

/**
 * A part of the road with other grip than the rest.
 *
 * @param fromS where it begins; if that is after {@code toS}, it runs past the start line
 * @param fromD its right edge, in metres to the left of the reference line
 * @param toD its left edge
 * @param grip the factor on the tyres' friction
 * @param start when it begins to appear, in seconds
 * @param duration how long after that it begins to go
 * @param ramp how long it takes to appear, and to go
 */
public record SurfacePatch(
        double fromS, double toS, double fromD, double toD, double grip, double start, double duration, double ramp) {
    /** Across the whole road, for the whole race. */
    public SurfacePatch(double fromS, double toS, double grip) {
        this(fromS, toS, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, grip, 0, Double.POSITIVE_INFINITY, 0);
    }

    /** The factor on the friction at a place on the lap and a time. */
    public double gripAt(double s, double d, double time) {
        boolean along = fromS <= toS ? s >= fromS && s <= toS : s >= fromS || s <= toS;
        if (!along || d < fromD || d > toD) {
            return 1;
        }
        return 1 + (grip - 1) * (risen(time - start) - risen(time - start - duration));
    }

    private double risen(double elapsed) {
        return elapsed >= ramp ? 1 : elapsed <= 0 ? 0 : elapsed / ramp;
    }
}
