package org.hotlap.tracker.kf.internal;

/**
 * When and how often a target has been seen.
 *
 * @param origin the serial number of its first fix
 * @param sensor the one that saw it last
 * @param misses the sweeps of that sensor since then
 * @param confirmed whether it counts as a car, which it then does until it dies
 */
record History(long origin, double firstSeen, double lastSeen, int hits, String sensor, int misses, boolean confirmed) {
    static History first(Fix fix, Sweep sweep) {
        return new History(fix.serial(), sweep.time(), sweep.time(), 1, sweep.sensor(), 0, false);
    }

    /** The seconds from the first sight to the last. */
    double span() {
        return lastSeen - firstSeen;
    }

    History hit(Sweep sweep) {
        return new History(origin, firstSeen, sweep.time(), hits + 1, sweep.sensor(), 0, confirmed);
    }

    /** Other sensors may look elsewhere, so their silence says nothing. */
    History missed(Sweep sweep) {
        return sweep.sensor().equals(sensor)
                ? new History(origin, firstSeen, lastSeen, hits, sensor, misses + 1, confirmed)
                : this;
    }

    History asConfirmed() {
        return new History(origin, firstSeen, lastSeen, hits, sensor, misses, true);
    }

    /** As the later part of a history that had broken off. */
    History after(History lost) {
        return new History(
                lost.origin, lost.firstSeen, lastSeen, lost.hits + hits, sensor, misses, confirmed || lost.confirmed);
    }
}
