package org.hotlap.slots.schedule;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Threads that may be lost to a hung strategy, and so must not keep the process alive. */
final class Threads {
    private Threads() {}

    /** The CPU time that the calling thread has had. */
    static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    static Thread start(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits for a thread's end, and says whether it came in time. */
    static boolean join(Thread thread, Duration patience) {
        try {
            thread.join(Math.max(1, patience.toMillis()));
            return !thread.isAlive();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for " + thread.getName(), e);
        }
    }
}
