package org.hotlap.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hotlap.runtime.CommandLoop;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands of the built distribution in one process that tests share, which saves each the seconds of starting Java and
 * Felix. Every command gets new components. One with plugins, signals, IPOPT, DDS, an environment or a working directory of
 * its own needs {@link Hotlap}.
 */
public final class SharedHotlap {
    private static @Nullable Process process;

    private SharedHotlap() {}

    public static synchronized Hotlap.Run run(Object... arguments) {
        try {
            var out = Files.createTempFile("hotlap", ".out");
            var err = Files.createTempFile("hotlap", ".err");
            try {
                String status = ask(out, err, arguments);
                assertThat(status)
                        .as("%s ends by itself, with %s", List.of(arguments), Files.readString(err))
                        .isNotNull();
                return new Hotlap.Run(Integer.parseInt(status), Files.readString(out), Files.readString(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The result of a command that has to succeed, run with {@code --json}. */
    public static JsonNode json(Object... arguments) {
        var run = run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(run.status()).as("exit status, with %s", run.err()).isZero();
        return run.json();
    }

    /** Null if the process has ended, or had to be ended. */
    private static @Nullable String ask(Path out, Path err, Object... arguments) throws IOException {
        var loop = process != null && process.isAlive() ? process : start();
        process = loop;
        var request = new DataOutputStream(loop.getOutputStream());
        request.write(0);
        request.writeUTF(out.toString());
        request.writeUTF(err.toString());
        request.writeInt(arguments.length);
        for (var argument : arguments) {
            request.writeUTF(String.valueOf(argument));
        }
        request.flush();
        var limit = CompletableFuture.runAsync(
                loop::destroyForcibly, CompletableFuture.delayedExecutor(Trials.size(10, 120), TimeUnit.MINUTES));
        try {
            String status = loop.inputReader().readLine();
            process = status == null ? null : loop;
            return status;
        } finally {
            limit.cancel(false);
        }
    }

    private static Process start() throws IOException {
        var words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                "-Dfile.encoding=UTF-8",
                "-Dhotlap.home=" + Hotlap.HOME,
                "-Dhotlap.launcher=" + Hotlap.HOME.resolve("bin/hotlap")));
        Stream.of(Objects.requireNonNullElse(System.getenv("HOTLAP_JAVA_OPTS"), "")
                        .split(" ", -1))
                .filter(option -> !option.isEmpty())
                .forEach(words::add);
        // The tests' own class path has the bundles' classes too, which must come from the framework.
        String tests = Path.of(URI.create(CommandLoop.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
        words.addAll(
                List.of("-cp", Hotlap.HOME.resolve("lib/*") + File.pathSeparator + tests, CommandLoop.class.getName()));
        return new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
