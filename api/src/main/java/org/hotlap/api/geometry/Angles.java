package org.hotlap.api.geometry;

/** The one place where angles are subtracted. All are in radians. */
public final class Angles {
    private static final double TURN = 2 * Math.PI;

    private Angles() {}

    /** The same direction, from −π to π. */
    public static double wrap(double angle) {
        return Math.abs(angle) < Math.PI ? angle : angle - TURN * Math.rint(angle / TURN);
    }

    /** The shorter turn from one direction to another, positive to the left. */
    public static double between(double from, double to) {
        return wrap(to - from);
    }
}
