package org.hotlap.itests.race;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.remote.RemoteControl;

/** A command that runs beside a test, and ends with it. */
final class Running implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(3);

    final Process process;
    private final Path log;

    Running(Object... arguments) throws IOException {
        log = Files.createTempFile("hotlap", ".log");
        process = Hotlap.command(arguments)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** The pit wall's address, once it has been printed. */
    String address() throws InterruptedException {
        await(() -> printed().contains(" until "));
        return Pattern.compile("http\\S+")
                .matcher(printed())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    /** What it printed for {@code --json}, once it has ended by itself. */
    JsonNode result() {
        process.onExit().join();
        return Hotlap.parse(printed().substring(printed().indexOf("\n{")));
    }

    /** The cars' radio, once it has been announced. */
    RadioEndpoint radio() throws InterruptedException {
        await(() -> Files.exists(RemoteControl.folder().resolve(process.pid() + ".radio")));
        return RadioEndpoint.find(OptionalLong.of(process.pid()));
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.sleep(100)) {
            assertThat(process.isAlive() && System.nanoTime() - start < PATIENCE_NANOS)
                    .as("still under way: %s", printed())
                    .isTrue();
        }
    }

    /** Of all its threads so far. */
    double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    private String printed() {
        return TextFile.read(log, 1);
    }

    /** Ends it as Ctrl-C would. */
    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        Files.deleteIfExists(log);
    }
}
