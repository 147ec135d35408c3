package org.hotlap.link;

import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;

/** A monotonic clock in seconds, which processes on one machine can share by its origin. */
public record MonotonicClock(long originNanos) implements DoubleSupplier {
    public static MonotonicClock fromNow() {
        return new MonotonicClock(System.nanoTime());
    }

    @Override
    public double getAsDouble() {
        return (System.nanoTime() - originNanos) / 1e9;
    }

    /** Returns at that time, or at once if it has passed. */
    public void await(double time) {
        for (double left = time - getAsDouble(); left > 0; left = time - getAsDouble()) {
            LockSupport.parkNanos((long) Math.ceil(left * 1e9));
        }
    }
}
