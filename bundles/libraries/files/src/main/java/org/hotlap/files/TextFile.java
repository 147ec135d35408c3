package org.hotlap.files;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.hotlap.api.BadInputException;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Reads text in the encodings that editors and spreadsheets write. */
public final class TextFile {

    private static final int HEAD_BYTES = 8192;

    private TextFile() {}

    /** The file's text, without a byte-order mark. A file of more than {@code maxMebibytes} is refused. */
    public static String read(Path file, int maxMebibytes) {
        byte[] bytes = BinaryFile.read(file, maxMebibytes);
        try {
            var text = new StringWriter(bytes.length);
            decode(bytes, InputStream.nullInputStream()).transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The text of a file of any length, without a byte-order mark. */
    public static BufferedReader open(Path file) throws IOException {
        var in = Files.newInputStream(CommandFiles.input(file));
        return new BufferedReader(decode(in.readNBytes(HEAD_BYTES), in));
    }

    /** The error to throw when a file or folder cannot be read. */
    public static BadInputException unreadable(Path file, IOException e) {
        return new BadInputException(file + ": cannot be read: " + cause(e) + ".", e);
    }

    /** The error to throw when a file or folder cannot be written. */
    public static BadInputException unwritable(Path file, IOException e) {
        return new BadInputException(file + ": cannot be written: " + cause(e) + ".", e);
    }

    /** Why a file could not be used, in a few words. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** The encoding is detected from the head. What is neither Unicode nor recognised is what Windows writes. */
    private static Reader decode(byte[] head, InputStream rest) throws IOException {
        String detected = UniversalDetector.detectCharset(new ByteArrayInputStream(head));
        return new InputStreamReader(
                new UnicodeBOMInputStream(new SequenceInputStream(new ByteArrayInputStream(head), rest)),
                Objects.requireNonNullElse(detected, "windows-1252"));
    }
}
