package org.hotlap.track.internal.pits;

import java.util.stream.DoubleStream;

/**
 * Where a pit lane runs.
 *
 * @param length in metres of s from the entry
 * @param side 1 on the left and −1 on the right
 */
record Stretch(double entry, double length, int side) {
    private static final double LONGEST_TAPER = 120;

    /** The metres over which the lane moves away from the track, and back. */
    double taper() {
        return Math.min(LONGEST_TAPER, length / 4);
    }

    /** The s of each metre between the tapers. */
    DoubleStream parallelPart() {
        return DoubleStream.iterate(entry + taper(), s -> s <= entry + length - taper(), s -> s + 1);
    }
}
