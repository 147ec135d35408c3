package org.hotlap.itests.links;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.itests.Hotlap;
import org.hotlap.itests.Loopback;

/** {@code hotlap sim} and {@code hotlap drive} on one profile, in a network namespace with nothing but loopback. */
final class LinkRehearsal implements AutoCloseable {
    static final String TOPICS = "link: ros2\n";

    /** For a run that says nothing of the watchdog's speed, and may share the machine with other work. */
    static final String PATIENCE = "watchdog_ms: 1000\n";

    /** The optimising compiler would cost the simulator and the short commands more than it gives. */
    private static final Map<String, String> FRUGAL = Map.of("HOTLAP_JAVA_OPTS", "-XX:TieredStopAtLevel=1");

    /** A run in which the machine held a process up for longer, in milliseconds, has tested the machine. */
    private static final double LONGEST_PAUSE = 60;

    private static final int ATTEMPTS = 3;

    final Path folder;
    final Path profile;
    private final Loopback network = Loopback.open();
    private final List<Program> programs = new ArrayList<>();

    private LinkRehearsal(Path parent, String keys) throws IOException {
        folder = Files.createTempDirectory(parent, "r");
        profile = Files.writeString(folder.resolve("profile.yaml"), "track: lvms\n" + keys);
    }

    /** Commands and the chassis as CAN frames, and the NovAtel topics beside them. */
    static String frames(Path dbc) {
        return "link: [{use: can, dbc: \"" + dbc + "\", bus: ros2}, ros2]\n";
    }

    /** Plays a scene. One that fails while the machine has paused the simulator or the stack is played again. */
    static <T> T play(Path parent, String keys, Function<LinkRehearsal, T> scene) {
        for (int attempt = 1; ; attempt++) {
            try (var rehearsal = new LinkRehearsal(parent, keys)) {
                var pauses = new PauseMeter();
                try (pauses) {
                    return scene.apply(rehearsal);
                } catch (AssertionError e) {
                    if (attempt == ATTEMPTS || pauses.longestMillis() < LONGEST_PAUSE) {
                        throw e;
                    }
                    System.err.println("The machine paused for " + pauses.longestMillis() + " ms. Once more, after: "
                            + e.getMessage());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    Program sim(Object... options) {
        return start(FRUGAL, "sim", options);
    }

    Program drive(Object... options) {
        return start(Map.of(), "drive", options);
    }

    /** With a result in JSON. */
    Program start(Map<String, String> environment, String verb, Object... options) {
        var command = command(Stream.concat(Stream.of(verb, profile, "--json"), Stream.of(options))
                .toArray());
        command.environment().putAll(environment);
        // A shell that runs a job in the background has it ignore Ctrl-C, and Java leaves it so.
        command.command().addAll(0, List.of("env", "--default-signal"));
        programs.add(new Program(network.enter(command), folder));
        return programs.get(programs.size() - 1);
    }

    /** Runs one of the commands that talk to the drive. */
    Hotlap.Run tell(Object... arguments) {
        var command =
                command(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        command.environment().putAll(FRUGAL);
        return Hotlap.run(command);
    }

    /** Arms the car once it may be, and waits until race control has let it go. */
    void release(Program drive, Program sim) {
        drive.await("preflight: passed");
        var arming = tell("arm");
        for (int attempt = 1; arming.status() != 0 && attempt < ATTEMPTS; attempt++) {
            // Pre-flight lapses for a second whenever a busy machine delivers late.
            Program.pause(2);
            arming = tell("arm");
        }
        assertThat(arming.status()).as(arming.out()).isZero();
        sim.await("the car is let go");
    }

    /** The details of a result's events of one kind. */
    static List<String> details(JsonNode result, String kind) {
        return result.path("events")
                .valueStream()
                .filter(event -> event.path("kind").asText().equals(kind))
                .map(event -> event.path("detail").asText())
                .toList();
    }

    /** The simulator's result, once it has ended with the car unharmed. */
    static JsonNode unharmed(Program sim, Program drive) {
        var result = sim.finish().json();
        var car = result.path("cars").path(0);
        assertThat(car.path("collisions").asInt(-1) + car.path("off_track").asInt(-1))
                .as("%s%n%s", sim.said(), drive.said())
                .isZero();
        return result;
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
        network.close();
    }

    private ProcessBuilder command(Object... arguments) {
        var command = Hotlap.command(arguments).directory(folder.toFile());
        command.environment().put("XDG_RUNTIME_DIR", folder.toString());
        return command;
    }

    /** Finds the longest time by which a thread of the test's own has overslept. */
    private static final class PauseMeter implements AutoCloseable {
        private static final long NAP_NANOS = 5_000_000;

        private volatile long longest;
        private volatile boolean open = true;

        PauseMeter() {
            var thread = new Thread(() -> {
                while (open) {
                    long start = System.nanoTime();
                    LockSupport.parkNanos(NAP_NANOS);
                    longest = Math.max(longest, System.nanoTime() - start - NAP_NANOS);
                }
            });
            thread.setDaemon(true);
            thread.start();
        }

        long longestMillis() {
            return longest / 1_000_000;
        }

        @Override
        public void close() {
            open = false;
        }
    }
}
