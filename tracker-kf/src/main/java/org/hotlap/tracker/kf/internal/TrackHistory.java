package org.hotlap.tracker.kf.internal;

/**
 * When and how often a target has been seen.
 *
 * @param origin the serial number of its first fix
 * @param sensor the one that saw it last
 * @param misses the sweeps of that sensor since then
 * @param confirmed whether it counts as a car, which it then does until it dies
 */
record TrackHistory(
        long origin, double firstSeen, double lastSeen, int hits, String sensor, int misses, boolean confirmed) {
    static TrackHistory first(Fix fix, Sweep sweep) {
        return new TrackHistory(fix.serial(), sweep.time(), sweep.time(), 1, sweep.sensor(), 0, false);
    }

    /** The seconds from the first sight to the last. */
    double span() {
        return lastSeen - firstSeen;
    }

    TrackHistory hit(Sweep sweep) {
        return new TrackHistory(origin, firstSeen, sweep.time(), hits + 1, sweep.sensor(), 0, confirmed);
    }

    /** Other sensors may look elsewhere, so their misses do not count. */
    TrackHistory missed(Sweep sweep) {
        return sweep.sensor().equals(sensor)
                ? new TrackHistory(origin, firstSeen, lastSeen, hits, sensor, misses + 1, confirmed)
                : this;
    }

    TrackHistory asConfirmed() {
        return new TrackHistory(origin, firstSeen, lastSeen, hits, sensor, misses, true);
    }

    /** As the later part of a history that had broken off. */
    TrackHistory after(TrackHistory lost) {
        return new TrackHistory(
                lost.origin, lost.firstSeen, lastSeen, lost.hits + hits, sensor, misses, confirmed || lost.confirmed);
    }
}
