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

    private record Exposure(double time, CompletableFuture<List<Reading>> readings) {}

    private final Deque<Exposure> exposures = new ArrayDeque<>();

    void expose(SimulatedSensor sensor, View view) {
        exposures.add(
                new Exposure(view.time(), CompletableFuture.supplyAsync(() -> sensor.measure(view), RENDERER)));
    }

    /** Adds all that was exposed by a time to a queue. */
    void develop(double exposedBy, Deque<Reading> queue) {
        while (!exposures.isEmpty() && exposures.getFirst().time() <= exposedBy) {
            queue.addAll(exposures.removeFirst().readings().join());
        }
    }
}
