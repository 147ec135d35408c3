package org.hotlap.campaign.internal.workers;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one race after another in a process of its own, which stays warm, and is replaced if it ends or hangs. Spark's
 * executors use this class too, so it needs nothing but the JDK.
 */
public final class Worker implements AutoCloseable {
    /** A process may be killed for reasons that are not the race's own, so a race is tried twice. */
    private static final int TRIES = 2;

    private static final Duration LONGEST_START = Duration.ofMinutes(10);

    private final Config config;
    private @Nullable WorkerProcess worker;

    /**
     * How workers are started and watched.
     *
     * @param stall how long a race may make no progress
     */
    public record Config(List<String> command, Duration stall) implements Serializable {}

    public Worker(Config config) {
        this.config = config;
    }

    /**
     * The result of a race, or why there is none.
     *
     * @param arguments of {@code hotlap race}, as a JSON list on one line
     */
    public WorkerReply race(String arguments) {
        String cause = "";
        for (int i = 0; i < TRIES; i++) {
            var racing = ready();
            racing.send(arguments);
            var reply = racing.receive(config.stall());
            while (reply.isPresent() && reply.get().kind() == WorkerReply.Kind.PROGRESS) {
                reply = racing.receive(config.stall());
            }
            if (reply.isPresent()) {
                return reply.get();
            }
            cause = racing.hasEnded()
                    ? "its process " + racing.end()
                    : "it hung: no progress for " + config.stall().toSeconds() + " s";
            close();
        }
        return new WorkerReply(WorkerReply.Kind.FAILURE, cause);
    }

    /** A process that a race has left unfit for another ends instead of saying that it is ready. */
    private WorkerProcess ready() {
        for (int starts = 0; ; starts++) {
            if (worker != null && worker.receive(LONGEST_START).isPresent()) {
                return worker;
            } else if (worker != null && starts == TRIES) {
                String end = worker.end();
                close();
                throw new IllegalStateException("A worker could not be started: it " + end);
            }
            close();
            worker = new WorkerProcess(config.command());
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.stop();
            worker = null;
        }
    }
}
