package org.hotlap.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hotlap.api.BadInputException;

/** A file that appears whole or not at all. Close it without a commit, and any file at its path stays. */
public final class AtomicFile implements AutoCloseable {
    private final Path target;
    private final Path destination;
    private final Path partial;
    private final OutputStream stream;

    /** Starts the file and its folder, so that a path that cannot be written is refused before the work is done. */
    public AtomicFile(Path target) {
        this.target = target;
        if (Files.isDirectory(target)) {
            throw new BadInputException(target + ": this is a folder. Name a file.");
        }
        CommandFiles.output(target);
        destination = CommandFiles.resolved(target);
        // A pipe or a device cannot be replaced, and is written as it is.
        partial = Files.exists(target) && !Files.isRegularFile(target)
                ? target
                : destination.resolveSibling("." + destination.getFileName() + "."
                        + ProcessHandle.current().pid() + ".part");
        try {
            var folder = destination.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            stream = new BufferedOutputStream(Files.newOutputStream(partial));
        } catch (IOException e) {
            throw TextFile.unwritable(target, e);
        }
    }

    /** Writes a whole file of UTF-8 text. */
    public static void write(Path target, String text) {
        write(target, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes a whole file. */
    public static void write(Path target, byte[] bytes) {
        try (var file = new AtomicFile(target)) {
            file.append(bytes);
            file.commit();
        }
    }

    /** Adds UTF-8 text. */
    public void append(String text) {
        append(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds bytes. */
    public void append(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw TextFile.unwritable(target, e);
        }
    }

    /** Puts the file in its place. */
    public void commit() {
        try {
            stream.close();
            if (!partial.equals(target)) {
                Files.move(partial, destination, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw TextFile.unwritable(target, e);
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException discarded) {
            // What could not be written was to be thrown away.
        }
        try {
            if (!partial.equals(target)) {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw TextFile.unwritable(target, e);
        }
    }
}
