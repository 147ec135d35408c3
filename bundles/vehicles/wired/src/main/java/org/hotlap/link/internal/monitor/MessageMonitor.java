package org.hotlap.link.internal.monitor;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import org.hotlap.vehicle.link.LinkListener;

/** Judges what the links report of their messages, at either end. */
public class MessageMonitor implements LinkListener {
    /** A counter stands still after so many equal values, and so many seconds. */
    private static final int MOST_REPEATS = 5;

    private static final double LONGEST_REPEAT = 0.1;

    /** A transport may fail for this long, in seconds, as when a queue is briefly full. */
    private static final double LONGEST_FAILURE = 0.1;

    private final DoubleSupplier clock;
    private final LinkDiagnostics diagnostics;
    private final Map<String, ClockMapper> clocks = new ConcurrentHashMap<>();
    private final Map<String, Streak> counters = new ConcurrentHashMap<>();
    private final Map<String, Streak> failures = new ConcurrentHashMap<>();

    /** Consecutive reports of the same value: how many, and the times of the first and the last. */
    private record Streak(int value, int count, double first, double last) {
        Streak extended(Streak next) {
            return new Streak(value, count + 1, first, next.last());
        }
    }

    public MessageMonitor(DoubleSupplier clock) {
        this.clock = clock;
        diagnostics = new LinkDiagnostics(clock);
    }

    public final LinkDiagnostics diagnostics() {
        return diagnostics;
    }

    @Override
    public final double now() {
        return clock.getAsDouble();
    }

    @Override
    public final double time(String name, long stampNanos) {
        double now = now();
        return clocks.computeIfAbsent(name, n -> new ClockMapper(n, stampNanos, now, diagnostics))
                .map(stampNanos, now);
    }

    @Override
    public final void counter(String name, int value) {
        var streak = counters.merge(name, streak(value), (was, is) -> was.value() == value ? was.extended(is) : is);
        if (streak.count() > MOST_REPEATS && streak.last() - streak.first() > LONGEST_REPEAT) {
            diagnostics.stop(name, "the counter " + name + " is frozen");
        }
    }

    @Override
    public final void malformed(String source, String cause) {
        diagnostics.warn("malformed " + source, "a malformed message on " + source + " was dropped: " + cause);
    }

    @Override
    public void restarted(String source) {
        diagnostics.stop("restart", "the peer has restarted: " + source + " has a new sender");
    }

    @Override
    public final void broken(String source, String cause) {
        var streak = failures.merge(
                source, streak(0), (was, is) -> is.last() - was.last() < LONGEST_FAILURE ? was.extended(is) : is);
        if (streak.last() - streak.first() > LONGEST_FAILURE) {
            diagnostics.stop(source, source + " has failed: " + cause);
        } else {
            diagnostics.warn(source, source + " has an error: " + cause);
        }
    }

    @Override
    public final void unfit(String source, String cause) {
        diagnostics.warn("unfit " + source, source + ": " + cause);
    }

    private Streak streak(int value) {
        double now = now();
        return new Streak(value, 1, now, now);
    }
}
