package org.hotlap.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;

/** Reads a whole file into memory. */
public final class BinaryFile {
    private static final int MEBIBYTE = 1 << 20;

    private BinaryFile() {}

    /** The file's bytes. A file of more than {@code maxMebibytes} is refused. */
    public static byte[] read(Path file, int maxMebibytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder. Name a file.");
        }
        try (var in = Files.newInputStream(CommandFiles.input(file))) {
            // A pipe does not tell its size beforehand.
            requireSmall(file, Files.size(file), maxMebibytes);
            byte[] bytes = in.readNBytes(maxMebibytes * MEBIBYTE + 1);
            requireSmall(file, bytes.length, maxMebibytes);
            return bytes;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static void requireSmall(Path file, long bytes, int maxMebibytes) {
        if (bytes > (long) maxMebibytes * MEBIBYTE) {
            throw new BadInputException(file + ": larger than the limit of " + maxMebibytes + " MiB for such a file.");
        }
    }
}
