package org.hotlap.drive.internal.watchdog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.cli.Json;
import org.hotlap.drive.internal.watchdog.HeartbeatMemory.Word;
import org.hotlap.files.TextFile;
import org.hotlap.link.MonotonicClock;
import org.hotlap.profile.WatchdogConfig;
import org.hotlap.remote.RemoteControl;

/**
 * Starts the watchdog process and sends it the driving process's heartbeats. It belongs to the thread that ticks, and
 * never waits while the car drives.
 */
public final class WatchdogClient implements Lease {
    /** A watchdog that has not made a round in so many ticks is frozen. */
    private static final int MOST_QUIET_TICKS = 100;

    private static final int CLOSING_TIMEOUT_S = 3;

    /** It has little to compute and to keep, and must not share the limits or the collector that the stack is given. */
    private static final String JAVA_OPTIONS = "-Xmx256m -XX:TieredStopAtLevel=1 -XX:MetaspaceSize=128m";

    private final CommandLock commandLock;
    private final HeartbeatMemory memory;
    private final Process process;
    private long rounds;
    private int quietTicks;

    private WatchdogClient(CommandLock commandLock, HeartbeatMemory memory, Process process) {
        this.commandLock = commandLock;
        this.memory = memory;
        this.process = process;
    }

    /**
     * Starts the process, which gets ready by itself.
     *
     * @throws BadInputException if another drive has the link, or no process can be started
     */
    public static WatchdogClient start(WatchdogConfig config, MonotonicClock clock) {
        try {
            var lock = CommandLock.file(config.link());
            var commandLock = CommandLock.ofDrive(lock);
            // A page of a file on a disk can make its writer wait.
            var shared = Path.of("/dev/shm");
            var memoryFile = Files.createTempFile(
                    Files.isWritable(shared) ? shared : RemoteControl.folder(), "hotlap-", ".heartbeats");
            memoryFile.toFile().deleteOnExit();
            var memory = new HeartbeatMemory(memoryFile);
            var process = command().start();
            var orders = new LinkedHashMap<>(config.plain());
            orders.putAll(Map.of(
                    "heartbeats",
                    memoryFile.toString(),
                    "lock",
                    lock.toString(),
                    "clock",
                    String.valueOf(clock.originNanos())));
            process.outputWriter(StandardCharsets.UTF_8)
                    .append(Json.MAPPER.valueToTree(orders).toString())
                    .append('\n')
                    .flush();
            return new WatchdogClient(commandLock, memory, process);
        } catch (IOException e) {
            throw new BadInputException("The watchdog cannot be started: " + TextFile.cause(e) + ".", e);
        }
    }

    /** Once it is ready: the sequence number with which the driving process is to go on sending. */
    public OptionalLong handover() {
        return memory.isSet(Word.PROVED) ? OptionalLong.of(memory.get(Word.PROVED)) : OptionalLong.empty();
    }

    /** Writes a heartbeat. From the first one that is armed, the watchdog takes control if they stop. */
    public void beat(Heartbeat heartbeat, boolean armed) {
        memory.write(heartbeat);
        if (armed) {
            memory.set(Word.GUARDED, 1);
        }
    }

    /** Whether it has ended or frozen. To be asked at every tick. */
    public boolean lost() {
        long now = memory.get(Word.ROUNDS);
        quietTicks = now == rounds && memory.isSet(Word.PROVED) ? quietTicks + 1 : 0;
        rounds = now;
        return quietTicks > MOST_QUIET_TICKS || !process.isAlive();
    }

    /** Whether it has taken control, so that nothing more may be sent. */
    public boolean inControl() {
        return memory.isSet(Word.IN_CONTROL);
    }

    /** Tells it that the car is at rest and needs it no more. */
    public void dismiss() {
        memory.set(Word.DISMISSED, 1);
        try {
            process.waitFor(CLOSING_TIMEOUT_S, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the watchdog, unless it is still guarding or stopping the car. */
    @Override
    public void close() {
        if (!inControl() && (memory.isSet(Word.DISMISSED) || !memory.isSet(Word.GUARDED))) {
            process.destroyForcibly();
        }
        commandLock.close();
    }

    private static ProcessBuilder command() {
        var launcher = Path.of(System.getProperty("hotlap.home"), "bin", "hotlap");
        var command = new ProcessBuilder("sh", launcher.toString(), WatchdogCommand.NAME)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("HOTLAP_JAVA_OPTS", JAVA_OPTIONS);
        return command;
    }
}
