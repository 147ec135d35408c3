package org.hotlap.link.internal.monitor;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Maps another machine's stamps onto the host's clock. A message arrives at its stamp plus the offset between the
 * clocks plus its delay, so the least of arrival minus stamp, over the last seconds, is taken for the offset.
 */
final class ClockMapper {
    /** All in seconds. The least is taken over this window and the one before. */
    private static final double WINDOW = 1;

    /** The first messages may have waited in a queue, so for this long any quicker one is believed. */
    private static final double LEARNING = 1;

    /** A message is out of step if it is this much earlier or later than the quickest have been. */
    private static final double TOLERANCE = 0.1;

    /** The clock has stepped if so many in a row have been, for this long. */
    private static final int OUTLIERS = 4;

    private static final double CONFIRMATION = 0.1;

    /** A delay that has lasted this long is taken for a sender that has paused. */
    private static final double LONGEST_DELAY = 10;

    /** The offset rises by at most this many seconds a second, which is far more than any clock drifts. */
    private static final double SLEW = 0.005;

    private final String name;
    private final LinkDiagnostics diagnostics;
    private final long firstStamp;
    private final double firstArrival;
    private double offset;
    private double lastArrival;
    private double newest;
    private double windowStart;
    private double leastBefore;
    private double least;
    private @Nullable Run outliers;

    /** Messages in a row that were all early or all late. */
    private record Run(boolean early, double start, double newestBefore, int count, double least) {}

    ClockMapper(String name, long stampNanos, double now, LinkDiagnostics diagnostics) {
        this.name = name;
        this.diagnostics = diagnostics;
        firstStamp = stampNanos;
        firstArrival = now;
        lastArrival = now;
        anchor(now, now);
    }

    /** NaN for a stamp that lies in the future, since nothing can be said of when it was made. */
    synchronized double map(long stampNanos, double now) {
        double stamp = (stampNanos - firstStamp) / 1e9;
        double lag = now - stamp;
        if (now - firstArrival < LEARNING && lag < offset) {
            anchor(lag, now);
        } else if (Math.abs(lag - offset) > TOLERANCE) {
            addOutlier(lag, now);
        } else {
            outliers = null;
            follow(lag, now);
        }
        lastArrival = Math.max(lastArrival, now);
        newest = lag < offset ? newest : Math.max(newest, stamp);
        return lag < offset ? Double.NaN : stamp + offset;
    }

    private void follow(double lag, double now) {
        if (now - windowStart > WINDOW) {
            windowStart = now;
            leastBefore = least;
            least = lag;
        }
        least = Math.min(least, lag);
        offset = Math.min(Math.min(least, leastBefore), offset + SLEW * Math.max(0, now - lastArrival));
    }

    private void addOutlier(double lag, double now) {
        boolean early = lag < offset;
        var run = outliers == null || outliers.early() != early
                ? new Run(early, now, newest, 1, lag)
                : new Run(
                        early,
                        outliers.start(),
                        outliers.newestBefore(),
                        outliers.count() + 1,
                        Math.min(outliers.least(), lag));
        outliers = run;
        if (run.count() < OUTLIERS || now - run.start() < CONFIRMATION) {
            return;
        }
        // However late messages are, their stamps go on from the last. Only a step of the clock takes them back.
        double step = offset - run.least();
        boolean delayed = !early
                && run.start() - run.least() > run.newestBefore() - TOLERANCE / 2
                && now - run.start() < LONGEST_DELAY;
        if (delayed) {
            diagnostics.warn(name, "all messages on the " + name + " clock arrive late");
        } else {
            diagnostics.stop(name, String.format(Locale.ROOT, "the %s clock has stepped by %+.1f s", name, step));
            anchor(run.least(), now);
        }
    }

    private void anchor(double lag, double now) {
        offset = lag;
        least = lag;
        leastBefore = lag;
        windowStart = now;
        newest = now - lag;
        outliers = null;
    }
}
