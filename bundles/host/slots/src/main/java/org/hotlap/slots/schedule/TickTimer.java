package org.hotlap.slots.schedule;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.hotlap.api.driving.Tick;
import org.hotlap.slots.status.MissedTicks;
import org.hotlap.slots.status.Timing;

/** Keeps ticks to the wall clock, and measures how late each begins. */
public final class TickTimer {
    private static final long PERIOD_NANOS = Math.round(Tick.PERIOD * 1e9);

    private static final int MOST_MISSES_KEPT = 500;

    private final List<MissedTicks.Miss> misses = new ArrayList<>();
    private final DurationHistogram lateness = new DurationHistogram();
    private final DurationHistogram work = new DurationHistogram();
    private long missed;
    private boolean answered;
    private long due;
    private long began;
    private long beats;
    private long next;

    /** Waits for the next tick's time. Time lost is not made up: ticks in a rush would rob strategies of theirs. */
    public void await() {
        long now = System.nanoTime();
        if (beats == 0) {
            next = now;
        }
        for (; now - next < 0; now = System.nanoTime()) {
            LockSupport.parkNanos(next - now);
        }
        if (beats++ > ThreadedWorkers.OPENING_TICKS) {
            lateness.add(now - next);
        }
        answered = true;
        due = next;
        began = now;
        next = (now - next > PERIOD_NANOS ? now : next) + PERIOD_NANOS;
    }

    /** This tick has waited in vain for a strategy. */
    public void unanswered() {
        answered = false;
    }

    /** The tick's work is done. */
    public void done() {
        if (beats <= ThreadedWorkers.OPENING_TICKS + 1) {
            return;
        }
        long now = System.nanoTime();
        work.add(now - began);
        long sinceDue = now - due;
        if ((sinceDue > PERIOD_NANOS || !answered) && missed++ < MOST_MISSES_KEPT) {
            misses.add(new MissedTicks.Miss(Instant.now().minusNanos(sinceDue).toString(), sinceDue / 1e6, answered));
        }
    }

    /** Of the ticks after the opening. */
    public MissedTicks missed() {
        return new MissedTicks(missed, List.copyOf(misses));
    }

    /** From the beginning of a tick until it was done, after the opening. */
    public Timing work() {
        return work.timing();
    }

    /** Of the ticks after the opening. */
    public Timing lateness() {
        return lateness.timing();
    }
}
