package org.hotlap.sim.competition;

import org.hotlap.api.car.Body;

/**
 * What the judges see of one car.
 *
 * @param distance along the track, counting all laps, in metres
 * @param fromInside how far its centre is from the inside edge, in metres
 * @param roadWidth where it is
 * @param offTrack whether it has just gone past an edge
 */
record Competitor(double distance, double fromInside, double roadWidth, double speed, Body body, boolean offTrack) {
    /** Whether its centre is in the inner half of the road. */
    boolean inside() {
        return fromInside < roadWidth / 2;
    }

    /** From its tail to the other's nose. It is negative until it is wholly in front. */
    double lead(Competitor other) {
        return distance - other.distance - (body.length() + other.body.length()) / 2;
    }

    /** From its side to the other's. */
    double beside(Competitor other) {
        return Math.abs(fromInside - other.fromInside) - (body.width() + other.body.width()) / 2;
    }
}
