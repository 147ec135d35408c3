package org.hotlap.driver.internal.schedule;

import java.util.concurrent.locks.LockSupport;
import org.hotlap.api.driving.Tick;
import org.hotlap.driver.status.Timing;

/** Keeps ticks to the wall clock, and measures how late each begins. */
public final class Metronome {
    private static final long PERIOD_NANOS = Math.round(Tick.PERIOD * 1e9);

    private final Durations lateness = new Durations();
    private final Durations work = new Durations();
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
        began = now;
        next = (now - next > PERIOD_NANOS ? now : next) + PERIOD_NANOS;
    }

    /** The tick's work is done. */
    public void done() {
        if (beats > ThreadedWorkers.OPENING_TICKS) {
            work.add(System.nanoTime() - began);
        }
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
