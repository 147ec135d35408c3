package org.hotlap.process.internal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hotlap.api.MissingLibraryException;

/**
 * A process and all that it starts, none of which outlives this JVM. A shell beside them waits for the end of a pipe
 * from here and then kills the group, so that holds even if the JVM is killed and the process is in an endless loop.
 */
final class ProcessGroup {
    private static final String KILL_AT_END_OF_INPUT = "read -r line; kill -s KILL -- \"-$0\"";

    /** The libraries answer SIGTERM with a traceback. */
    private static final Duration TIME_TO_TRACE = Duration.ofSeconds(2);

    private final Process process;
    private final Process guard;
    private final OutputRelay output;

    /** Starts a command in a session of its own, where Ctrl-C does not reach it before the car has stopped. */
    ProcessGroup(ProcessBuilder command, String name, Runnable onExit) throws IOException {
        String setsid = findSetsid();
        process = command.command(Stream.concat(Stream.of(setsid, "--"), command.command().stream())
                        .toList())
                .redirectErrorStream(true)
                .start();
        try {
            process.getOutputStream().close();
            guard = new ProcessBuilder(setsid, "sh", "-c", KILL_AT_END_OF_INPUT, String.valueOf(process.pid()))
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            process.destroyForcibly();
            throw e;
        }
        output = new OutputRelay(process, name, command.directory().toPath());
        var unused = process.onExit().thenRun(this::kill).thenRun(onExit);
    }

    /** The exit status, if the process ends in time. */
    OptionalInt await(Duration timeout) {
        return ends(process, timeout) ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    }

    /** Gives the process a time to end by itself, ends the whole group, and waits for the last of its output. */
    synchronized void end(Duration timeout) {
        if (!ends(process, timeout)) {
            // Process.destroy would also close the pipe that the traceback comes through.
            process.toHandle().destroy();
            ends(process, TIME_TO_TRACE);
        }
        kill();
        ends(guard, TIME_TO_TRACE);
        ends(process, TIME_TO_TRACE);
        output.await(TIME_TO_TRACE);
    }

    String lastLine() {
        return output.lastLine();
    }

    private void kill() {
        try {
            guard.getOutputStream().close();
        } catch (IOException guardIsGone) {
            // The process itself is still ended below.
        }
        process.toHandle().destroyForcibly();
    }

    /** An interrupt does not cut the wait short, or a plugin that hung would be killed before its traceback. */
    private static boolean ends(Process one, Duration timeout) {
        return !one.onExit()
                .completeOnTimeout(one, timeout.toNanos(), TimeUnit.NANOSECONDS)
                .join()
                .isAlive();
    }

    private static String findSetsid() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .map(folder -> Path.of(folder, "setsid").toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new MissingLibraryException(
                                "Strategies in Python and C++ need Linux and its setsid. On Debian: sudo apt-get install util-linux"))
                .toString();
    }
}
