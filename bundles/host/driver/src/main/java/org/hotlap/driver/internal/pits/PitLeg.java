package org.hotlap.driver.internal.pits;

import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;

/**
 * One drive along the pit lane: from where the car was onto the lane's middle, and then into a box or out to the track.
 *
 * @param from where it began, in metres past the entry
 * @param aside how far the car was then to the left of the lane's middle
 * @param blend the metres within which it gets onto that middle
 * @param box where it ends; infinite on the way out
 * @param boxAside how far that box is to the left of the lane's middle
 */
record PitLeg(PitRoad road, double from, double aside, double blend, double box, double boxAside) {
    /** A box is entered and left over this many metres, at this speed in m/s, which the steering can follow. */
    static final double TURN_IN = 22;

    private static final double TURN_IN_SPEED = 4.5;

    /** A car that is under way gets onto the lane's middle in this many seconds. */
    private static final double BLEND_TIME = 3;

    /** The last metres are braked more softly than the rest, in m/s². */
    private static final double HALTING = 1.2;

    static PitLeg toBox(PitRoad road, RoadPoint place, double speed, RoadPoint box) {
        var start = out(road, place, speed);
        double end = road.along(box.s());
        return new PitLeg(road, start.from, start.aside, start.blend, end, box.d() - road.middle(end));
    }

    static PitLeg out(PitRoad road, RoadPoint place, double speed) {
        double from = road.along(place.s());
        double blend = Math.max(TURN_IN, BLEND_TIME * speed);
        return new PitLeg(road, from, place.d() - road.middle(from), blend, Double.POSITIVE_INFINITY, 0);
    }

    double offset(double along) {
        return road.middle(along)
                + aside * (1 - Maths.smoothStep((along - from) / blend))
                + boxAside * Maths.smoothStep((along - box) / TURN_IN + 1);
    }

    /** The most speed, in m/s. */
    double ceiling(double along) {
        double toBox = Math.min(
                PitRoad.before(TURN_IN_SPEED, Math.max(0, box - TURN_IN - along)),
                along < box - TURN_IN ? Double.POSITIVE_INFINITY : GripTable.reach(0, box - along, HALTING));
        boolean pullingOut = blend == TURN_IN && along < from + TURN_IN;
        return Math.min(Math.min(road.ceiling(along), toBox), pullingOut ? TURN_IN_SPEED : Double.POSITIVE_INFINITY);
    }
}
