package org.hotlap.slots.schedule;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;

/** Lock-step: calls run on the driver's own thread, and each ends at the tick that its stated latency gives. */
public final class InlineWorkers implements Workers {
    private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(5);

    private final HangDetector hangDetector;
    private final ArrayDeque<Job<?>> waiting = new ArrayDeque<>();
    private long tick;

    public InlineWorkers(HangDetector hangDetector) {
        this.hangDetector = hangDetector;
    }

    @Override
    public void begin(long tick) {
        this.tick = tick;
    }

    @Override
    public void submit(Job<?> job) {
        waiting.add(job);
    }

    @Override
    public void work() {
        while (!waiting.isEmpty()) {
            hangDetector.watch(waiting.remove());
        }
    }

    @Override
    public boolean ended(Job<?> job, int look, long waitNanos) {
        return job.hung() || (tick >= job.dueAt() && job.ended());
    }

    @Override
    public void dismiss(Job<?> last) {
        waiting.add(last);
    }

    @Override
    public void finish() {
        var last = List.copyOf(waiting);
        waiting.clear();
        Threads.join(Threads.start("hotlap-close", () -> last.forEach(Job::run)), TIME_TO_CLOSE);
    }
}
