package org.hotlap.slots.schedule;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One call into a strategy's code. Whatever that code does ends here. */
public final class Job<T> {
    private enum State {
        OPEN,
        DONE,
        GIVEN_UP
    }

    private final int instance;
    private final String name;
    private final long dueAt;
    private final boolean lengthy;
    private final Supplier<T> work;
    private final AtomicReference<State> state = new AtomicReference<>(State.OPEN);
    private @Nullable T result;
    private @Nullable Throwable thrown;
    private long nanos;

    /**
     * Prepares a call.
     *
     * @param name the slot and the strategy, for reports
     * @param dueAt the tick at which it ends in lock-step
     * @param lengthy whether it may take its time, as making an instance may
     */
    public Job(int instance, String name, long dueAt, boolean lengthy, Supplier<T> work) {
        this.instance = instance;
        this.name = name;
        this.dueAt = dueAt;
        this.lengthy = lengthy;
        this.work = work;
    }

    /** Makes the call, and says whether anybody still waits for it. */
    boolean run() {
        long start = System.nanoTime();
        try {
            result = work.get();
        } catch (Throwable anything) {
            thrown = anything;
        }
        nanos = System.nanoTime() - start;
        return state.compareAndSet(State.OPEN, State.DONE);
    }

    /** Makes the call on a thread of its own, and gives up after a time. */
    public void runWithin(Duration patience) {
        var thread = Threads.start("hotlap-aside", this::run);
        Threads.join(thread, patience);
        if (giveUp()) {
            thread.interrupt();
        }
    }

    /** Stops waiting, unless the call has just ended. */
    public boolean giveUp() {
        return state.compareAndSet(State.OPEN, State.GIVEN_UP);
    }

    boolean ended() {
        return state.get() != State.OPEN;
    }

    public boolean hung() {
        return state.get() == State.GIVEN_UP;
    }

    public int instance() {
        return instance;
    }

    String name() {
        return name;
    }

    long dueAt() {
        return dueAt;
    }

    public boolean lengthy() {
        return lengthy;
    }

    public @Nullable T result() {
        return hung() ? null : result;
    }

    public @Nullable Throwable thrown() {
        return hung() ? null : thrown;
    }

    public long nanos() {
        return hung() ? 0 : nanos;
    }
}
