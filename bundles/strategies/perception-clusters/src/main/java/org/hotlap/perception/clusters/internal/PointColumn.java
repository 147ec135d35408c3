package org.hotlap.perception.clusters.internal;

/**
 * The points above one small patch of road.
 *
 * @param along the road, from our car
 * @param across the road, from its reference line
 * @param x in the world
 * @param y in the world
 * @param top the greatest height above the ground
 * @param onSurface how many of its points lie on a surface, by {@link DustFilter}
 */
record PointColumn(double along, double across, double x, double y, double top, int points, int onSurface) {
    /** More cells than any road has across, and odd, which spreads the keys over a hash table. */
    private static final long ROW = 100_003;

    /** The key of the cell of a unit grid that holds a place. */
    static long cell(double along, double across) {
        return (long) Math.floor(along) * ROW + (long) Math.floor(across);
    }

    PointColumn joined(PointColumn other) {
        double share = (double) other.points / (points + other.points);
        return new PointColumn(
                along,
                across,
                x + share * (other.x - x),
                y + share * (other.y - y),
                Math.max(top, other.top),
                points + other.points,
                onSurface + other.onSurface);
    }
}
