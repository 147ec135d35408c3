package org.hotlap.driving.lanes;

/**
 * A path round the lap, as its d and that d's first and second derivatives by s.
 *
 * @param across its place between the right and left limits, from 0 to 1; NaN for the race line
 */
public record Lane(double across, LapSeries offset, LapSeries rate, LapSeries bend) {
    /** On the outside of a turn, a racing car's nose stands out by about this many m² times the curvature. */
    static final double OVERHANG = 6;

    public boolean isRaceLine() {
        return Double.isNaN(across);
    }

    /** The lane that runs {@code aside} metres to the left of this one. */
    Lane shifted(double across, LapSeries aside) {
        return new Lane(across, offset.plus(aside), rate.plus(aside.rate()), bend.plus(aside.bend()));
    }

    /** The length of a path for each metre of s, where the reference line has curvature {@code road}. */
    public static double stretch(double road, double d, double rate) {
        double a = 1 - road * d;
        return Math.sqrt(a * a + rate * rate);
    }

    /** The angle of a path to the road, where the reference line has curvature {@code road}. */
    public static double angle(double road, double d, double rate) {
        return Math.atan(rate / (1 - road * d));
    }

    /** The d″ with which a path has a curvature. That is linear in it. */
    static double bend(double road, double roadRate, double d, double rate, double curvature) {
        double unbent = curvature(road, roadRate, d, rate, 0);
        return (curvature - unbent) / (curvature(road, roadRate, d, rate, 1) - unbent);
    }

    /** The d of the nose of a car whose centre is at {@code d}, on a path with a slope to the road and a curvature. */
    public static double nose(double d, double slope, double curvature, double halfLength) {
        return d + halfLength * slope - OVERHANG * curvature;
    }

    /** The curvature of a path d(s), where that of the reference line is {@code road} and changes by {@code roadRate}. */
    public static double curvature(double road, double roadRate, double d, double rate, double bend) {
        // The path's heading is the road's plus atan(d′ / (1 − κ d)); this is that angle's rate along the path.
        double a = 1 - road * d;
        double square = a * a + rate * rate;
        return (road * square + a * bend + (roadRate * d + road * rate) * rate) / (square * Math.sqrt(square));
    }
}
