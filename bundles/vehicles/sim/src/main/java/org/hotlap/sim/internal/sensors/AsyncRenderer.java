package org.hotlap.sim.internal.sensors;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.hotlap.api.sensing.Reading;
import org.hotlap.sim.world.View;

/**
 * Renders one sensor's sweeps or images during its latency, off the thread that ticks. Each is waited for when it is
 * due, so the readings are the same however long that takes.
 */
final class AsyncRenderer {
    /** One thread, since a car's sensors share their scene. It ends when it has been idle for a second. */
    private static final Executor RENDERER =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                var thread = new Thread(work, "hotlap-render");
                thread.setDaemon(true);
                return thread;
            });

    private record Job(double time, CompletableFuture<List<Reading>> readings) {}

    private final Deque<Job> jobs = new ArrayDeque<>();

    void submit(SimulatedSensor sensor, View view) {
        jobs.add(new Job(view.time(), CompletableFuture.supplyAsync(() -> sensor.measure(view), RENDERER)));
    }

    /** Adds to a queue the readings of all that was submitted by a time, and waits for those that are not ready. */
    void collect(double submittedBy, Deque<Reading> queue) {
        while (!jobs.isEmpty() && jobs.getFirst().time() <= submittedBy) {
            queue.addAll(jobs.removeFirst().readings().join());
        }
    }
}
