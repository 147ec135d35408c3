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
import org.hotlap.profile.Linkage;
import org.hotlap.remote.Remote;

/**
 * The right to command a car. Two stacks must never send at once, so a drive and its watchdog each lock a byte of a file
 * named after the link. The system frees a lock when its process dies.
 */
final class Turn implements Lease {
    private static final int DRIVE = 0;
    private static final int WATCHDOG = 1;

    private final FileChannel channel;

    private Turn(FileChannel channel) {
        this.channel = channel;
    }

    /** The file for a link. Each network namespace has its own interfaces, and so its own cars. */
    static Path file(Linkage link) {
        String network;
        try {
            network = Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString();
        } catch (IOException notLinux) {
            network = "";
        }
        int key = List.of(network, link.links().get(0).plain()).hashCode();
        return Remote.folder().resolve("link-" + HexFormat.of().toHexDigits(key) + ".lock");
    }

    /** Refuses if another drive has the link. */
    static Turn ofDrive(Path file) throws IOException {
        var turn = open(file);
        if (turn.channel.tryLock(DRIVE, 1, false) == null) {
            turn.close();
            throw new BadInputException(
                    "Another \"hotlap drive\" of yours commands this link. End it first, or add --listen.");
        }
        return turn;
    }

    /** Waits for as long as an earlier watchdog is stopping the car. */
    static Turn ofWatchdog(Path file, Runnable waiting) throws IOException {
        var turn = open(file);
        if (turn.channel.tryLock(WATCHDOG, 1, false) == null) {
            waiting.run();
            turn.channel.lock(WATCHDOG, 1, false);
        }
        return turn;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Turn open(Path file) throws IOException {
        return new Turn(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    }
}
