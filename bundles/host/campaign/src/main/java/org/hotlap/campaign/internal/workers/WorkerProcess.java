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
    private static final int CLOSE_TIMEOUT_S = 2;
    private static final int LONGEST_ERROR = 300;
    private static final int POLLS_PER_WAIT = 10;

    private final Process process;
    private final PrintWriter requests;
    private final Thread errorReader;

    /** An empty one marks the end. */
    private final BlockingQueue<Optional<WorkerReply>> replies = new LinkedBlockingQueue<>();

    private volatile String lastError = "";
    private boolean ended;

    WorkerProcess(List<String> command) {
        var builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        requests = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
        follow(
                process.inputReader(StandardCharsets.UTF_8),
                line -> WorkerReply.parse(line).map(Optional::of).ifPresent(replies::add),
                () -> replies.add(Optional.empty()));
        errorReader = follow(process.errorReader(StandardCharsets.UTF_8), this::noteError, () -> {});
    }

    void send(String line) {
        requests.println(line);
    }

    /**
     * The next reply, or none if the process has ended or stays silent. The wait is in parts, so that a job that was
     * suspended and is resumed has used up only one of them.
     */
    @SuppressWarnings("OptionalAssignedToNull") // a queue's way to say that nothing came
    Optional<WorkerReply> receive(Duration timeout) {
        try {
            for (int i = 0; i < POLLS_PER_WAIT; i++) {
                var reply = replies.poll(timeout.toMillis() / POLLS_PER_WAIT, TimeUnit.MILLISECONDS);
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
            errorReader.join(TimeUnit.SECONDS.toMillis(CLOSE_TIMEOUT_S));
            return process.waitFor(CLOSE_TIMEOUT_S, TimeUnit.SECONDS)
                    ? "ended with status " + process.exitValue() + (lastError.isEmpty() ? "" : ": " + lastError)
                    : "stopped responding";
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    void stop() {
        requests.close();
        try {
            process.waitFor(CLOSE_TIMEOUT_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
    }

    /** The lines of a stack trace are indented, and say less than the one above them. */
    private void noteError(String line) {
        if (!line.isBlank() && !Character.isWhitespace(line.charAt(0))) {
            lastError = line.substring(0, Math.min(line.length(), LONGEST_ERROR));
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
