package org.hotlap.campaign.internal.workers;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The parent's handle on a worker process. It ends by itself when its input does, so it cannot outlive its parent. */
final class WorkerProcess {
    private static final int CLOSING_PATIENCE_S = 2;
    private static final int LONGEST_COMPLAINT = 300;
    private static final int WAKES_PER_WAIT = 10;

    private final Process process;
    private final PrintWriter orders;
    private final Thread complaints;

    /** An empty one marks the end. */
    private final BlockingQueue<Optional<WorkerReply>> replies = new LinkedBlockingQueue<>();

    private volatile String lastComplaint = "";
    private boolean ended;

    WorkerProcess(List<String> command) {
        var builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        orders = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        follow(
                process.inputReader(StandardCharsets.UTF_8),
                line -> WorkerReply.parse(line).map(Optional::of).ifPresent(replies::add),
                () -> replies.add(Optional.empty()));
        complaints = follow(process.errorReader(StandardCharsets.UTF_8), this::noteComplaint, () -> {});
    }

    void tell(String line) {
        orders.println(line);
    }

    /**
     * The next reply, or none if the process has ended or stays silent. The wait is in parts, so that a job that was
     * suspended and is resumed has used up only one of them.
     */
    @SuppressWarnings("OptionalAssignedToNull") // a queue's way to say that nothing came
    Optional<WorkerReply> listen(Duration patience) {
        try {
            for (int i = 0; i < WAKES_PER_WAIT; i++) {
                var reply = replies.poll(patience.toMillis() / WAKES_PER_WAIT, TimeUnit.MILLISECONDS);
                if (reply != null) {
                    ended = reply.isEmpty();
                    return reply;
                }
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** How it ended, in words. */
    String end() {
        try {
            complaints.join(TimeUnit.SECONDS.toMillis(CLOSING_PATIENCE_S));
            return process.waitFor(CLOSING_PATIENCE_S, TimeUnit.SECONDS)
                    ? "ended with status " + process.exitValue() + (lastComplaint.isEmpty() ? "" : ": " + lastComplaint)
                    : "fell silent";
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    void stop() {
        orders.close();
        try {
            process.waitFor(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
    }

    /** The lines of a stack trace are indented, and say less than the one above them. */
    private void noteComplaint(String line) {
        if (!line.isBlank() && !Character.isWhitespace(line.charAt(0))) {
            lastComplaint = line.substring(0, Math.min(line.length(), LONGEST_COMPLAINT));
        }
    }

    private static Thread follow(BufferedReader lines, Consumer<String> listener, Runnable atEnd) {
        var thread = new Thread(
                () -> {
                    try (lines) {
                        lines.lines().forEach(listener);
                    } catch (IOException | UncheckedIOException closed) {
                        // The process was stopped.
                    } finally {
                        atEnd.run();
                    }
                },
                "hotlap-worker");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }
}
