package org.hotlap.itests.plugins;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.hotlap.slots.schedule.DurationHistogram;
import org.hotlap.slots.status.Timing;

/** A thread that only wakes at a steady rate. How late it is shows what the machine itself can do. */
final class IdleTimer implements AutoCloseable {
    private static final Duration STALL = Duration.ofMillis(2);

    private final DurationHistogram lateness = new DurationHistogram();
    private final List<Stall> stalls = new ArrayList<>();
    private volatile boolean closed;

    private record Stall(Instant from, Instant to) {}

    IdleTimer(Duration period) {
        new Thread(() -> beat(period.toNanos()), "idle-timer").start();
    }

    synchronized Timing lateness() {
        return lateness.timing();
    }

    /** Whether it was more than 2 ms late at some moment between two times. */
    synchronized boolean stalledBetween(Instant from, Instant to) {
        return stalls.stream()
                .anyMatch(stall -> stall.from().isBefore(to) && stall.to().isAfter(from));
    }

    synchronized int stalls() {
        return stalls.size();
    }

    @Override
    public void close() {
        closed = true;
    }

    private void beat(long period) {
        for (long due = System.nanoTime(); !closed; due += period) {
            long late;
            while ((late = System.nanoTime() - due) < 0) {
                LockSupport.parkNanos(-late);
            }
            note(late);
            due += late > period ? late : 0;
        }
    }

    private synchronized void note(long late) {
        lateness.add(late);
        if (late > STALL.toNanos()) {
            var now = Instant.now();
            stalls.add(new Stall(now.minusNanos(late), now));
        }
    }
}
