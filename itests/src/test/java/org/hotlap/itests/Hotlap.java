package org.hotlap.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the built distribution as a user does: by its launcher, in a process of its own. */
public final class Hotlap {
    public static final Path HOME =
            Path.of(System.getProperty("hotlap.home")).toAbsolutePath().normalize();
    public static final Path CHECKOUT =
            Path.of(System.getProperty("hotlap.checkout")).toAbsolutePath().normalize();

    private Hotlap() {}

    /** How a run ended. */
    public record Run(int status, String out, String err) {
        public JsonNode json() {
            return parse(out);
        }
    }

    /** The command, ready to be started. */
    public static ProcessBuilder command(Object... arguments) {
        var words = new ArrayList<>(List.of("sh", HOME.resolve("bin/hotlap").toString()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words);
    }

    public static Run run(Object... arguments) {
        return run(command(arguments));
    }

    /** Runs any program to its end. */
    public static Run run(ProcessBuilder command) {
        try {
            var out = Files.createTempFile("hotlap", ".out");
            var err = Files.createTempFile("hotlap", ".err");
            var process = command.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertThat(process.waitFor(Trials.full() ? 120 : 10, TimeUnit.MINUTES))
                        .as("%s ends by itself", command.command())
                        .isTrue();
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The result of a command that has to succeed, run with {@code --json}. */
    public static JsonNode json(Object... arguments) {
        var run = run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(run.status()).as("exit status, with %s", run.err()).isZero();
        return run.json();
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
