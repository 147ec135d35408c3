package org.hotlap.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.dds.Cyclone;

/**
 * A network namespace with nothing but loopback. DDS discovery multicasts, so whatever starts DDS runs in one. The
 * namespace lasts until it is closed and its last process has ended.
 */
public final class Loopback implements AutoCloseable {
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    /** Lists the interfaces that are up, and then holds the namespace for as long as its input is open. */
    private static final String HOLDER = "PATH=$PATH:/usr/sbin:/sbin; ip link set lo up multicast on"
            + " && ip route add 224.0.0.0/4 dev lo && echo up: $(ip -brief link show up | cut -d' ' -f1) && exec cat";

    private final Process holder;

    private Loopback(Process holder) {
        this.holder = holder;
    }

    public static Loopback open() {
        try {
            Cyclone.load();
            var holder = new ProcessBuilder("unshare", ROOT ? "-n" : "-rn", "sh", "-c", HOLDER)
                    .redirectErrorStream(true)
                    .start();
            assertThat(holder.inputReader().readLine())
                    .as("a new network namespace")
                    .isEqualTo("up: lo");
            return new Loopback(holder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (MissingLibraryException e) {
            return abort(e.getMessage());
        }
    }

    /** Changes a command so that it runs in the namespace. Its process keeps the ID with which it is started. */
    public ProcessBuilder enter(ProcessBuilder command) {
        assertThat(holder.isAlive()).as("the namespace is open").isTrue();
        var words = new ArrayList<>(List.of("nsenter", "--target", String.valueOf(holder.pid()), "--net"));
        if (!ROOT) {
            words.addAll(List.of("--user", "--preserve-credentials"));
        }
        words.addAll(command.command());
        command.environment().remove("CYCLONEDDS_URI");
        return command.command(words);
    }

    /** The command that runs a class of the tests in the namespace, in a JVM of its own. */
    public ProcessBuilder java(Class<?> main, String... arguments) {
        var words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dhotlap.home=" + Hotlap.HOME,
                "-Dhotlap.checkout=" + Hotlap.CHECKOUT,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        words.addAll(List.of(arguments));
        return enter(new ProcessBuilder(words));
    }

    @Override
    public void close() {
        holder.destroy();
    }
}
