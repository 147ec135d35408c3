package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;

/** A command of Hotlap's that runs beside a test, with its two outputs in files. */
final class Program implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    final Process process;
    private final Path out;
    private final Path err;

    Program(ProcessBuilder command, Path folder) {
        try {
            out = Files.createTempFile(folder, "run", ".out");
            err = Files.createTempFile(folder, "run", ".err");
            process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What it and its children have said on standard error. */
    String said() {
        return TextFile.read(err, 16);
    }

    /** Waits until it has said something. */
    void await(String words) {
        for (long start = System.nanoTime(); ; pause(0.05)) {
            boolean alive = process.isAlive();
            if (said().contains(words)) {
                return;
            }
            assertThat(alive && System.nanoTime() - start < PATIENCE.toNanos())
                    .as("\"%s\" may yet follow on:%n%s", words, said())
                    .isTrue();
        }
    }

    void signal(String name) {
        assertThat(Hotlap.run(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()))
                        .status())
                .isZero();
    }

    /** Waits for its end. */
    Hotlap.Run finish() {
        var ended = process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        assertThat(ended.isAlive()).as("it runs on after:%n%s", said()).isFalse();
        return new Hotlap.Run(process.exitValue(), TextFile.read(out, 16), said());
    }

    static void pause(double seconds) {
        try {
            Thread.sleep(Math.round(1000 * seconds));
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
