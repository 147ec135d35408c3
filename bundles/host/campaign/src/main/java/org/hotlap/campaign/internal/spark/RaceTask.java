package org.hotlap.campaign.internal.spark;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.api.java.function.Function;
import org.hotlap.campaign.internal.workers.Worker;

/** The function from a race's arguments to the reply, as it runs on an executor. */
record RaceTask(Worker.Config config) implements Function<String, String> {
    /** An executor keeps its workers warm from one task to the next. They end when it does. */
    private static final Queue<Worker> IDLE = new ConcurrentLinkedQueue<>();

    @Override
    public String call(String arguments) {
        var worker = Optional.ofNullable(IDLE.poll()).orElseGet(() -> new Worker(config));
        try {
            String reply = worker.race(arguments).line();
            IDLE.add(worker);
            return reply;
        } catch (RuntimeException e) {
            worker.close();
            throw e;
        }
    }
}
