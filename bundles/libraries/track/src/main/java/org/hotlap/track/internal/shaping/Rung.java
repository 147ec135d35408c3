package org.hotlap.track.internal.shaping;

import org.hotlap.api.geometry.Vector;

/** A cut across the road: its two edges with their heights, and the point that the reference line should pass. */
record Rung(Vector left, Vector centre, Vector right) {
    /** The same cut for a car that comes the other way. */
    Rung turned() {
        return new Rung(/* left= */ right, centre, /* right= */ left);
    }
}
