package org.hotlap.mcap;

/** From the earliest to the latest of some times, or zero to zero if there are none. */
final class TimeSpan {
    private long first = Long.MAX_VALUE;
    long last;

    void cover(long time) {
        first = Math.min(first, time);
        last = Math.max(last, time);
    }

    long first() {
        return Math.min(first, last);
    }
}
