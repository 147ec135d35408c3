package org.hotlap.driver.internal.health;

/** Tells a state that lasts from one that is only a spike in a signal. */
final class Debouncer {
    private final double seconds;
    private double since = Double.POSITIVE_INFINITY;

    Debouncer(double seconds) {
        this.seconds = seconds;
    }

    /** Notes whether the state holds now, and says whether it has held for long enough. */
    boolean lasts(boolean holds, double time) {
        since = holds ? Math.min(since, time) : Double.POSITIVE_INFINITY;
        return time - since >= seconds;
    }
}
