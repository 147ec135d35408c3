package org.hotlap.slots.schedule;

import org.hotlap.slots.status.MissedTicks;
import org.jspecify.annotations.Nullable;

/** When a call was submitted, started and ended, by {@link System#nanoTime}. It holds nothing of the strategy's classes. */
final class CallTimes {
    private final String car;
    private final String strategy;
    private final long submitted = System.nanoTime();
    private volatile @Nullable Reading start;
    private volatile @Nullable Reading end;

    private record Reading(long nanos, long cpuNanos) {
        static Reading now() {
            return new Reading(System.nanoTime(), Threads.cpuNanos());
        }
    }

    CallTimes(String car, String strategy) {
        this.car = car;
        this.strategy = strategy;
    }

    long submitted() {
        return submitted;
    }

    /** Makes the call, on the strategy's thread. */
    void measure(Runnable call) {
        start = Reading.now();
        call.run();
        end = Reading.now();
    }

    /** As far as the call has come, with times that count from {@code due}. */
    MissedTicks.Call report(long due, long awaitedUntil) {
        var ended = end;
        var started = start;
        return new MissedTicks.Call(
                car,
                strategy,
                (submitted - due) / 1e6,
                started == null ? null : (started.nanos() - due) / 1e6,
                ended == null ? null : (ended.nanos() - due) / 1e6,
                started == null || ended == null ? null : (ended.cpuNanos() - started.cpuNanos()) / 1e6,
                (awaitedUntil - due) / 1e6);
    }
}
