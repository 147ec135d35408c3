package org.hotlap.race.live;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Stream;
import org.hotlap.catalogue.Lease;
import org.hotlap.race.RaceEvent;

/** Terminal output and signals for a process that drives a car. A terminal that stalls or closes does not affect the process. */
public final class Console implements Lease {
    private static final int MOST_WAITING_LINES = 1000;
    private static final long CLOSE_TIMEOUT_MS = 1000;

    /** Hanging up, Ctrl-Z, and being put in the background. */
    private static final List<String> IGNORED = List.of("HUP", "TSTP", "TTIN", "TTOU");

    private final BlockingQueue<Optional<String>> lines = new ArrayBlockingQueue<>(MOST_WAITING_LINES);
    private final Thread printer = new Thread(this::print, "hotlap-terminal");
    private volatile boolean interrupted;

    /** From now on Ctrl-C and a plain kill only set {@link #interrupted}. */
    public Console() {
        printer.setDaemon(true);
        printer.start();
        IGNORED.forEach(signal -> handle(signal, () -> {}));
        Stream.of("INT", "TERM").forEach(signal -> handle(signal, () -> interrupted = true));
    }

    public boolean interrupted() {
        return interrupted;
    }

    /** Prints a line on standard error. It never waits: a terminal that has stalled for long loses lines. */
    public void say(String line) {
        boolean unused = lines.offer(Optional.of(line));
    }

    public void say(RaceEvent event) {
        String car = event.car() == null ? "" : event.car() + "  ";
        say(String.format(Locale.ROOT, "%8.2f s  %s%s: %s", event.tS(), car, event.kind(), event.detail()));
    }

    @Override
    public void close() {
        try {
            if (lines.offer(Optional.empty())) {
                printer.join(CLOSE_TIMEOUT_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void print() {
        try {
            for (var line = lines.take(); line.isPresent(); line = lines.take()) {
                System.err.println(line.get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The JDK's only way to catch a signal is in jdk.unsupported, which the compiler warns of if it is named. */
    private static void handle(String name, Runnable reaction) {
        try {
            var signal = Class.forName("sun.misc.Signal", true, ClassLoader.getPlatformClassLoader());
            var handler = Class.forName("sun.misc.SignalHandler", true, signal.getClassLoader());
            var run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(reaction);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            System.err.println("This Java cannot catch SIG" + name + ", which will end or freeze the process: " + e);
        }
    }
}
