package org.hotlap.campaign.internal.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.files.TextFile;

/**
 * The rows in some files, each race once and in order. Only their places are kept in memory, 12 bytes to a race. A
 * result beats a failure of the same race, and a line that was cut off is no row.
 */
public final class ResultRows implements AutoCloseable {
    private static final int LONGEST_LINE = 1 << 26;

    /** They stay open, so that a file that is replaced meanwhile still reads as it did. */
    private final List<FileChannel> files = new ArrayList<>();

    private final int[] fileOf;
    private final long[] offsetOf;
    private final BitSet present = new BitSet();
    private final BitSet raced = new BitSet();

    ResultRows(int races, List<Path> paths) {
        fileOf = new int[races + 1];
        offsetOf = new long[races + 1];
        for (var path : paths) {
            try {
                files.add(FileChannel.open(path));
                index(files.size() - 1);
            } catch (IOException e) {
                close();
                throw TextFile.unreadable(path, e);
            }
        }
    }

    /** The races that have a row, by number. */
    public BitSet present() {
        return (BitSet) present.clone();
    }

    /** Those whose row is a result. */
    public BitSet raced() {
        return (BitSet) raced.clone();
    }

    /** Reads them anew, one at a time. */
    public void forEach(Consumer<ResultRow> reader) {
        present.stream().forEach(race -> {
            try {
                byte[] line = nextLine(from(fileOf[race], offsetOf[race])).orElseThrow();
                reader.accept(ResultRow.parse(new String(line, StandardCharsets.UTF_8))
                        .orElseThrow());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void close() {
        for (var file : files) {
            try {
                file.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void index(int file) throws IOException {
        var bytes = from(file, 0);
        long offset = 0;
        for (var line = nextLine(bytes); line.isPresent(); line = nextLine(bytes)) {
            var row = ResultRow.parse(new String(line.get(), StandardCharsets.UTF_8));
            int race = row.map(ResultRow::race).orElse(0);
            if (race >= 1 && race < fileOf.length && !raced.get(race)) {
                fileOf[race] = file;
                offsetOf[race] = offset;
                present.set(race);
                raced.set(race, row.flatMap(ResultRow::error).isEmpty());
            }
            offset += line.get().length + 1;
        }
    }

    private InputStream from(int file, long offset) throws IOException {
        return new BufferedInputStream(Channels.newInputStream(files.get(file).position(offset)));
    }

    private static Optional<byte[]> nextLine(InputStream bytes) throws IOException {
        var line = new ByteArrayOutputStream();
        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
            if (next == '\n') {
                return Optional.of(line.toByteArray());
            } else if (line.size() == LONGEST_LINE) {
                throw new IOException("a line is longer than any result");
            }
            line.write(next);
        }
        return Optional.empty();
    }
}
