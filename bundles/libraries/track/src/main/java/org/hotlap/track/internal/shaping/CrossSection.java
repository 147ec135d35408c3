package org.hotlap.track.internal.shaping;

import org.hotlap.api.geometry.Vector;

/** A cut across the road: its two edges with their heights, and the point that the reference line should pass. */
record CrossSection(Vector left, Vector centre, Vector right) {
    /** The same cut for a car that comes the other way. */
    CrossSection turned() {
        return new CrossSection(/* left= */ right, centre, /* right= */ left);
    }
}
