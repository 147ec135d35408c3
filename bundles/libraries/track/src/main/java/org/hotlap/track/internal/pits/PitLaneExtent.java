package org.hotlap.track.internal.pits;

import java.util.stream.DoubleStream;

/**
 * Where a pit lane runs.
 *
 * @param length in metres of s from the entry
 * @param side 1 on the left and −1 on the right
 * @param taperIn the metres over which the lane moves away from the track
 * @param taperOut the metres over which it comes back
 */
record PitLaneExtent(double entry, double length, int side, double taperIn, double taperOut) {
    static final double LONGEST_TAPER = 120;

    /** With the usual tapers. */
    PitLaneExtent(double entry, double length, int side) {
        this(entry, length, side, Math.min(LONGEST_TAPER, length / 4), Math.min(LONGEST_TAPER, length / 4));
    }

    /** The s of each metre between the tapers. */
    DoubleStream betweenTapers() {
        return DoubleStream.iterate(entry + taperIn, s -> s <= entry + length - taperOut, s -> s + 1);
    }
}
