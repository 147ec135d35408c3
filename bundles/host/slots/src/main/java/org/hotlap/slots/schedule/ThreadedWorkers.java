package org.hotlap.slots.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Real time: each instance has a thread, and the driver's own thread runs no strategy's code. */
public final class ThreadedWorkers implements Workers {
    /**
     * First calls load classes and are many times slower than later ones. For this many ticks each call is waited for:
     * a real car is still at rest then, and a simulated world waits too.
     */
    static final int OPENING_TICKS = 50;

    private static final long OPENING_WAIT_NANOS = Duration.ofSeconds(3).toNanos();
    private static final Duration TIME_TO_CLOSE = Duration.ofMillis(200);

    private final String car;
    private final TickTimer timer;
    private final Map<Integer, WorkerThread> threads = new HashMap<>();
    private final List<WorkerThread> closing = new ArrayList<>();
    private long tick;

    public ThreadedWorkers(String car, TickTimer timer) {
        this.car = car;
        this.timer = timer;
    }

    @Override
    public void begin(long tick) {
        this.tick = tick;
    }

    @Override
    public void submit(Job<?> job) {
        worker(job).add(new TimedJob(job, new CallTimes(car, job.name())));
    }

    @Override
    public void work() {}

    @Override
    public boolean ended(Job<?> job, int look, long waitNanos) {
        boolean opening = tick < OPENING_TICKS && !job.lengthy();
        long patience = opening ? OPENING_WAIT_NANOS : waitNanos;
        if (patience == 0) {
            return job.ended();
        }
        var worker = worker(job);
        if (waitNanos > 0 && !job.ended()) {
            worker.shortenTimeSlice();
        }
        var times = Objects.requireNonNull(worker.newest).times();
        boolean ended = job.ended() || worker.await(job, times.submitted() + patience);
        timer.awaited(times, ended);
        return ended;
    }

    @Override
    public void dismiss(Job<?> last) {
        var worker = worker(last);
        threads.remove(last.instance());
        worker.end(last);
        closing.removeIf(earlier -> !earlier.thread.isAlive());
        closing.add(worker);
    }

    @Override
    public void finish() {
        closing.forEach(worker -> Threads.join(worker.thread, TIME_TO_CLOSE));
    }

    private WorkerThread worker(Job<?> job) {
        return threads.computeIfAbsent(job.instance(), number -> new WorkerThread("hotlap-" + car + "-" + number));
    }

    private record TimedJob(Job<?> job, CallTimes times) {}

    /** One instance's thread. */
    private static final class WorkerThread {
        private final ConcurrentLinkedQueue<TimedJob> jobs = new ConcurrentLinkedQueue<>();
        private final Thread thread;
        private volatile boolean awaited;
        private volatile @Nullable Thread waiter;
        private volatile @Nullable Job<?> last;
        private @Nullable TimedJob newest;

        WorkerThread(String name) {
            thread = Threads.start(name, this::serve);
        }

        void add(TimedJob job) {
            newest = job;
            jobs.add(job);
            LockSupport.unpark(thread);
        }

        /** Ticks wait for this thread, so from its next call on it is to get a core at once. */
        void shortenTimeSlice() {
            awaited = true;
        }

        /** The deadline counts from the call's submission, so a hung call is waited for only once. */
        boolean await(Job<?> job, long deadline) {
            waiter = Thread.currentThread();
            long left;
            while (!job.ended() && (left = deadline - System.nanoTime()) > 0) {
                LockSupport.parkNanos(left);
            }
            waiter = null;
            return job.ended();
        }

        void end(Job<?> lastJob) {
            if (newest != null && (newest.job().giveUp() || newest.job().hung())) {
                thread.interrupt();
            }
            last = lastJob;
            LockSupport.unpark(thread);
        }

        private void serve() {
            boolean shortened = false;
            while (true) {
                if (awaited && !shortened) {
                    shortened = true;
                    TimeSlice.shorten();
                }
                // An interrupt is meant for the hung call alone, and would keep this thread from parking.
                boolean unused = Thread.interrupted();
                var lastJob = last;
                var next = jobs.poll();
                if (next != null) {
                    next.times().measure(next.job()::run);
                    LockSupport.unpark(waiter);
                } else if (lastJob != null) {
                    lastJob.run();
                    return;
                } else {
                    LockSupport.park();
                }
            }
        }
    }
}
