package org.hotlap.drive.internal.watchdog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.profile.LinkConfig;
import org.hotlap.remote.RemoteControl;

/**
 * A lock that lets only one process command a car. Two stacks must never send at once, so a drive and its watchdog
 * each lock a byte of a file named after the link. The system frees a lock when its process dies.
 */
final class CommandLock implements Lease {
    private static final int DRIVE = 0;
    private static final int WATCHDOG = 1;

    private final FileChannel channel;

    private CommandLock(FileChannel channel) {
        this.channel = channel;
    }

    /** The file for a link. Each network namespace has its own interfaces, and so its own cars. */
    static Path file(LinkConfig link) {
        String network;
        try {
            network = Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString();
        } catch (IOException notLinux) {
            network = "";
        }
        int key = List.of(network, link.links().get(0).plain()).hashCode();
        return RemoteControl.folder().resolve("link-" + HexFormat.of().toHexDigits(key) + ".lock");
    }

    /** Refuses if another drive has the link. */
    static CommandLock ofDrive(Path file) throws IOException {
        var commandLock = open(file);
        if (commandLock.channel.tryLock(DRIVE, 1, false) == null) {
            commandLock.close();
            throw new BadInputException(
                    "Another \"hotlap drive\" of yours commands this link. End it first, or add --listen.");
        }
        return commandLock;
    }

    /** Waits for as long as an earlier watchdog is stopping the car. */
    static CommandLock ofWatchdog(Path file, Runnable waiting) throws IOException {
        var commandLock = open(file);
        if (commandLock.channel.tryLock(WATCHDOG, 1, false) == null) {
            waiting.run();
            commandLock.channel.lock(WATCHDOG, 1, false);
        }
        return commandLock;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CommandLock open(Path file) throws IOException {
        return new CommandLock(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    }
}
