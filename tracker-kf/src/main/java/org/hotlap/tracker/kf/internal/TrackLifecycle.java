package org.hotlap.tracker.kf.internal;

import org.hotlap.api.sensing.CarState;

/**
 * When a target counts as a car, and when it is given up.
 *
 * @param provingTime how long a new target must last after a recent ghost (a false track), in seconds
 * @param hold how long a car is kept unseen, in seconds
 * @param holdAlongside the same for one that is alongside or at rest
 */
record TrackLifecycle(int birthHits, double provingTime, double hold, double holdAlongside) {
    /** A target is kept for at least this long without a fix, which bridges one sweep of a slow LiDAR, in seconds. */
    private static final double LEAST_HOLD = 0.32;
    /** A target that has not yet lasted for the proving time dies after so many misses running, if a real car would have this chance of them. */
    private static final int LEAST_MISSES = 3;

    private static final double UNLIKELY = 1e-5;

    /** The same before it is confirmed, when a longer life would let stray echoes join into a ghost. */
    private static final double UNCONFIRMED_UNLIKELY = 0.005;
    /** Within this distance of our own car another one counts as alongside, in metres. */
    private static final double ALONGSIDE = 12;
    /** Beyond this distance real cars are often missed too, in metres. */
    private static final double RELIABLE_RANGE = 90;

    boolean confirms(TrackHistory history, boolean ghostsExpected) {
        return history.hits() >= birthHits && (!ghostsExpected || history.span() >= provingTime);
    }

    /** A car is held for no longer than it was seen, so a ghost dies as quickly as it came. */
    boolean keeps(Target target, CarState car, double missRate) {
        var history = target.history();
        double unseen = car.time() - history.lastSeen();
        double longest = distance(target, car) < ALONGSIDE || target.atRest() ? Math.max(hold, holdAlongside) : hold;
        return unseen <= Math.min(longest, Math.max(LEAST_HOLD, history.span()))
                && (history.span() >= provingTime
                        || history.misses() < LEAST_MISSES
                        || Math.pow(missRate, history.misses())
                                > (target.confirmed() ? UNLIKELY : UNCONFIRMED_UNLIKELY));
    }

    /** Whether a target that has died looked like a car at close range, and was too brief to be one. */
    boolean wasGhost(Target dead, CarState car) {
        return dead.history().hits() >= Math.max(2, birthHits - 1)
                && dead.history().span() < provingTime
                && distance(dead, car) < RELIABLE_RANGE;
    }

    /** The longest that any target lives unseen. */
    double longestHold() {
        return Math.max(hold, holdAlongside);
    }

    private static double distance(Target target, CarState car) {
        return Math.hypot(
                target.belief().x() - car.pose().x(),
                target.belief().y() - car.pose().y());
    }
}
