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
    private final Map<String, ForeignClock> clocks = new ConcurrentHashMap<>();
    private final Map<String, Spell> counters = new ConcurrentHashMap<>();
    private final Map<String, Spell> failures = new ConcurrentHashMap<>();

    /** A time during which the same thing has kept happening. */
    private record Spell(int value, int count, double first, double last) {
        Spell prolonged(Spell next) {
            return new Spell(value, count + 1, first, next.last());
        }
    }

    public MessageMonitor(DoubleSupplier clock) {
        this.clock = clock;
        diagnostics = new LinkDiagnostics(clock);
    }

    public final LinkDiagnostics troubles() {
        return diagnostics;
    }

    @Override
    public final double now() {
        return clock.getAsDouble();
    }

    @Override
    public final double time(String name, long stampNanos) {
        double now = now();
        return clocks.computeIfAbsent(name, n -> new ForeignClock(n, stampNanos, now, diagnostics))
                .map(stampNanos, now);
    }

    @Override
    public final void counter(String name, int value) {
        var spell = counters.merge(name, spell(value), (was, is) -> was.value() == value ? was.prolonged(is) : is);
        if (spell.count() > MOST_REPEATS && spell.last() - spell.first() > LONGEST_REPEAT) {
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
        var spell = failures.merge(
                source, spell(0), (was, is) -> is.last() - was.last() < LONGEST_FAILURE ? was.prolonged(is) : is);
        if (spell.last() - spell.first() > LONGEST_FAILURE) {
            diagnostics.stop(source, source + " has failed: " + cause);
        } else {
            diagnostics.warn(source, source + " falters: " + cause);
        }
    }

    @Override
    public final void unfit(String source, String cause) {
        diagnostics.warn("unfit " + source, source + ": " + cause);
    }

    private Spell spell(int value) {
        double now = now();
        return new Spell(value, 1, now, now);
    }
}
