package org.hotlap.itests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hotlap.files.TextFile;
import org.hotlap.itests.Hotlap;

/** A race in real time, in a process of its own. Its socket is in a folder of its own, so no other run is spoken to. */
public final class LiveRace implements AutoCloseable {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    public final Path plugins;
    private final Path folder;
    private final Process process;

    public LiveRace(Path folder, String profile, String javaOptions, Object... options) throws IOException {
        this.folder = folder;
        plugins = Files.createDirectory(folder.resolve("plugins"));
        var file = Files.writeString(folder.resolve("race.yaml"), profile);
        var command = command("race", file, "--realtime", "--plugins", plugins, "--json");
        Stream.of(options).map(String::valueOf).forEach(command.command()::add);
        command.environment().merge("HOTLAP_JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
        process = command.redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        await(() -> Files.exists(folder.resolve("hotlap/" + process.pid() + ".sock")));
    }

    public Hotlap.Run tell(Object... arguments) {
        return Hotlap.run(command(arguments));
    }

    boolean endsWithin(Duration time) throws InterruptedException {
        return process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS);
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() - start < PATIENCE_NANOS)
                    .as(this::errors)
                    .isTrue();
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    public String errors() {
        return TextFile.read(folder.resolve("err"), 1);
    }

    JsonNode result() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_NANOS, TimeUnit.NANOSECONDS)).isTrue();
        return new ObjectMapper().readTree(folder.resolve("out").toFile());
    }

    /** Ends it as Ctrl-C does. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    }

    private ProcessBuilder command(Object... arguments) {
        var command = Hotlap.command(arguments);
        command.environment().put("XDG_RUNTIME_DIR", folder.toString());
        return command;
    }
}
