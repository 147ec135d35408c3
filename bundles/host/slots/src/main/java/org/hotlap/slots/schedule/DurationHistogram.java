package org.hotlap.slots.schedule;

import org.HdrHistogram.Histogram;
import org.hotlap.slots.status.Timing;

/** Any number of durations in constant memory, each to within 1%. */
public final class DurationHistogram {
    private static final long LONGEST_NANOS = 600_000_000_000L;
    private static final int DIGITS = 2;
    private static final double NANOS_PER_MILLI = 1e6;

    private final Histogram histogram = new Histogram(1, LONGEST_NANOS, DIGITS);

    public void add(long nanos) {
        histogram.recordValue(Math.min(nanos, LONGEST_NANOS));
    }

    public Timing timing() {
        return new Timing(millis(50), millis(99), millis(99.9), millis(100));
    }

    private double millis(double percentile) {
        return histogram.getValueAtPercentile(percentile) / NANOS_PER_MILLI;
    }
}
