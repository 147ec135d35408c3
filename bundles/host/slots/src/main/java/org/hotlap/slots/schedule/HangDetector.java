package org.hotlap.slots.schedule;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a lock-step run going when a strategy hangs. The run has a thread of its own. If one call holds that thread for
 * too long, the thread is left behind, and a new one takes the run up at the next step.
 */
public final class HangDetector {
    /** Patience is counted in looks and not read off a clock, so that a process that was suspended blames nobody. */
    private static final int LOOKS = 20;

    private static final int LENGTHY_LOOKS = 12 * LOOKS;

    private final Duration betweenLooks;
    private final AtomicReference<@Nullable Job<?>> running = new AtomicReference<>();
    private volatile boolean fired;

    /** Gives up a call after this time, and the making of an instance after twelve times as long. */
    public HangDetector(Duration patience) {
        betweenLooks = patience.dividedBy(LOOKS);
    }

    /** Runs a loop to its end. The loop must be able to go on, from another thread, after any {@link #watch}. */
    public void run(Runnable loop) {
        var fault = new AtomicReference<@Nullable Throwable>();
        Runnable attempt = () -> {
            try {
                loop.run();
            } catch (Abandoned e) {
                // Another thread has the run now.
            } catch (RuntimeException | Error e) {
                fault.set(e);
            }
        };
        while (!endsWithoutHanging(Threads.start("hotlap-lock-step", attempt))) {
            fired = true;
        }
        if (fault.get() instanceof RuntimeException e) {
            throw e;
        } else if (fault.get() instanceof Error e) {
            throw e;
        }
    }

    /** Whether a call was ever given up. */
    public boolean fired() {
        return fired;
    }

    void watch(Job<?> job) {
        running.lazySet(job);
        if (!job.run()) {
            throw new Abandoned();
        }
    }

    /** Waits for the thread's end; false if it hung instead. */
    @SuppressWarnings("ReferenceEquality") // the same call, not an equal one
    private boolean endsWithoutHanging(Thread thread) {
        Job<?> suspect = null;
        int looks = 0;
        while (!Threads.join(thread, betweenLooks)) {
            var job = running.get();
            looks = job == suspect ? looks + 1 : 0;
            suspect = job;
            if (job != null && looks >= (job.lengthy() ? LENGTHY_LOOKS : LOOKS) && job.giveUp()) {
                thread.interrupt();
                return false;
            }
        }
        return true;
    }

    /** Unwinds a thread whose call has returned after all. */
    private static final class Abandoned extends Error {
        private static final long serialVersionUID = 1;
    }
}
