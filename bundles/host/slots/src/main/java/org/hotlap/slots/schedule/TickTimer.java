package org.hotlap.slots.schedule;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.hotlap.api.driving.Tick;
import org.hotlap.slots.status.MissedTicks;
import org.hotlap.slots.status.Timing;

/** Keeps ticks to the wall clock, measures how late each begins, and keeps a timeline of those that miss their deadline. */
public final class TickTimer {
    private static final long PERIOD_NANOS = Math.round(Tick.PERIOD * 1e9);

    private static final int MOST_MISSES_KEPT = 500;

    /** ZGC has one bean for its pauses, and one for its concurrent cycles. */
    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> !collector.getName().endsWith("Cycles"))
            .toList();

    private final List<Miss> misses = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();
    private final DurationHistogram lateness = new DurationHistogram();
    private final DurationHistogram work = new DurationHistogram();
    private long missed;
    private boolean answered;
    private long due;
    private long ready;
    private long began;
    private long cpuBefore;
    private long pausesBefore;
    private long ticks;
    private long next;

    private record Wait(CallTimes call, long until) {}

    /** Its calls may still be running, so it is reported later. */
    private record Miss(
            Instant dueAt,
            long due,
            long ready,
            long began,
            long done,
            long cpu,
            long pauses,
            boolean answered,
            List<Wait> waits) {
        MissedTicks.Miss report() {
            var calls = waits.stream()
                    .map(wait -> wait.call().report(due, wait.until()))
                    .toList();
            var timeline = new MissedTicks.Timeline((ready - due) / 1e6, (began - due) / 1e6, cpu / 1e6, pauses, calls);
            return new MissedTicks.Miss(dueAt.toString(), (done - due) / 1e6, answered, timeline);
        }
    }

    /** Waits for the next tick's time. Time lost is not made up: ticks in a rush would rob strategies of theirs. */
    public void await() {
        long now = System.nanoTime();
        ready = now;
        if (ticks == 0) {
            next = now;
        }
        for (; now - next < 0; now = System.nanoTime()) {
            LockSupport.parkNanos(next - now);
        }
        if (ticks++ > ThreadedWorkers.OPENING_TICKS) {
            lateness.add(now - next);
        }
        answered = true;
        waits.clear();
        cpuBefore = Threads.cpuNanos();
        due = next;
        began = now;
        next = (now - next > PERIOD_NANOS ? now : next) + PERIOD_NANOS;
    }

    /** This tick has waited for a call, perhaps in vain. */
    void awaited(CallTimes call, boolean ended) {
        waits.add(new Wait(call, System.nanoTime()));
        answered &= ended;
    }

    /** The tick's work is done. */
    public void done() {
        long now = System.nanoTime();
        long pauses = pausesSinceLastAsked();
        if (ticks <= ThreadedWorkers.OPENING_TICKS + 1) {
            return;
        }
        work.add(now - began);
        long sinceDue = now - due;
        if ((sinceDue > PERIOD_NANOS || !answered) && missed++ < MOST_MISSES_KEPT) {
            misses.add(new Miss(
                    Instant.now().minusNanos(System.nanoTime() - due),
                    due,
                    ready,
                    began,
                    now,
                    Threads.cpuNanos() - cpuBefore,
                    pauses,
                    answered,
                    List.copyOf(waits)));
        }
    }

    /** Of the ticks after the opening. */
    public MissedTicks missed() {
        return new MissedTicks(missed, misses.stream().map(Miss::report).toList());
    }

    /** From the beginning of a tick until it was done, after the opening. */
    public Timing work() {
        return work.timing();
    }

    /** Of the ticks after the opening. */
    public Timing lateness() {
        return lateness.timing();
    }

    private long pausesSinceLastAsked() {
        long before = pausesBefore;
        pausesBefore = collectors.stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
        return pausesBefore - before;
    }
}
