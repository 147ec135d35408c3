package org.hotlap.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hotlap.api.BadInputException;

/** Reads text in the encodings that editors and spreadsheets write. */
public final class TextFile {
    private static final int MEBIBYTE = 1 << 20;

    private TextFile() {}

    /** The file's text, without a byte-order mark. A file of more than {@code maxMebibytes} is refused. */
    public static String read(Path file, int maxMebibytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder. Name a file.");
        }
        try (var in = Files.newInputStream(file)) {
            // A pipe does not tell its size beforehand.
            requireSmall(file, Files.size(file), maxMebibytes);
            byte[] bytes = in.readNBytes(maxMebibytes * MEBIBYTE + 1);
            requireSmall(file, bytes.length, maxMebibytes);
            return decode(bytes);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + cause(e) + ".", e);
        }
    }

    /** Why a file could not be used, in a few words. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    private static void requireSmall(Path file, long bytes, int maxMebibytes) {
        if (bytes > (long) maxMebibytes * MEBIBYTE) {
            throw new BadInputException(file + ": larger than the limit of " + maxMebibytes + " MiB for such a file.");
        }
    }

    private static String decode(byte[] bytes) {
        String text;
        if (bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1))) {
            text = new String(bytes, StandardCharsets.UTF_16);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
