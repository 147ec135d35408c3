package org.hotlap.planner.candidates.internal.manoeuvres;

/**
 * Where a candidate would come too close to a car ahead.
 *
 * @param caught the first station at which it does
 * @param sharedFrom the first station of the stretch on which the two paths share the road
 * @param from the time of that
 * @param until the last station of that stretch
 * @param gap to keep behind the car, from tail to nose
 * @param urgency from near 0 for paths that graze the side gap to 1 for paths well inside it
 */
record Conflict(OpponentForecast car, int caught, int sharedFrom, double from, int until, double gap, double urgency) {
    /** Whether the car is in another lane now, and the candidate will cross its path. */
    boolean isCrossing() {
        return sharedFrom > 0;
    }
}
