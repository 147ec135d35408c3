package org.hotlap.mcap;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.CommandFiles;
import org.hotlap.files.Folders;
import org.hotlap.files.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * Anyone's ROS 2 recording: an MCAP file, a {@code .db3} file, or a rosbag2 folder of either kind, which may be split,
 * and compressed by file or by message.
 */
public final class Bag implements AutoCloseable {
    private static final byte[] SQLITE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] ROS_1 = "#ROSBAG".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] ZSTD = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD};
    /** A compressed file may unpack to this many times its size, which no recording comes near. */
    private static final long BEST_RATIO = 2000;

    private final Path path;
    private final List<BagFile> files = new ArrayList<>();
    private final List<String> damage = new ArrayList<>();
    private @Nullable Path scratch;

    private Bag(Path path) {
        this.path = path;
    }

    /** Whether the path is a folder, or a file that starts as one of a bag does. */
    public static boolean isOne(Path path) {
        // Looking into a pipe would use up its start.
        boolean pipe = Files.exists(path) && !Files.isRegularFile(path);
        return isFolder(path)
                || (!pipe && Stream.of(Format.MAGIC, SQLITE, ZSTD, ROS_1).anyMatch(magic -> starts(head(path), magic)));
    }

    public static Bag open(Path path) {
        var bag = new Bag(path);
        try {
            bag.openFiles();
            return bag;
        } catch (RuntimeException e) {
            bag.close();
            throw e;
        }
    }

    public Path path() {
        return path;
    }

    public List<McapChannel> channels() {
        return files.stream()
                .flatMap(file -> file.channels().stream())
                .distinct()
                .toList();
    }

    /** The number of messages on each topic. */
    public Map<String, Long> counts() {
        var counts = new TreeMap<String, Long>();
        files.forEach(file -> file.counts().forEach((topic, count) -> counts.merge(topic, count, Long::sum)));
        return counts;
    }

    /** The keys and values of the last file's metadata record of that name, or none. */
    public Map<String, String> metadata(String name) {
        return files.get(files.size() - 1).metadata(name);
    }

    /** Of the earliest message, in nanoseconds. */
    public long startTime() {
        return withMessages().mapToLong(BagFile::startTime).min().orElse(0);
    }

    /** Of the latest message, in nanoseconds. */
    public long endTime() {
        return withMessages().mapToLong(BagFile::endTime).max().orElse(0);
    }

    /** What is missing or cut short, if anything is. */
    public Optional<String> damage() {
        return damage.stream().reduce((one, other) -> one + "; " + other);
    }

    /** The messages of some channels in the order of recording, one in memory at a time. */
    public Iterable<McapMessage> messages(Predicate<McapChannel> wanted) {
        return () -> new Iterator<>() {
            private final Iterator<BagFile> rest = files.iterator();
            private Iterator<McapMessage> current = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!current.hasNext() && rest.hasNext()) {
                    current = rest.next().messages(wanted, 0).iterator();
                }
                return current.hasNext();
            }

            @Override
            public McapMessage next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return unpacked(current.next());
            }
        };
    }

    @Override
    public void close() {
        files.forEach(BagFile::close);
        try {
            if (scratch != null) {
                Folders.remove(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path) || path.endsWith(BagFolder.METADATA);
    }

    private Stream<BagFile> withMessages() {
        return files.stream().filter(file -> file.counts().values().stream().anyMatch(count -> count > 0));
    }

    private void openFiles() {
        if (!isFolder(path)) {
            files.add(openFile(path));
            files.get(0).damage().ifPresent(damage::add);
            return;
        }
        var folder = BagFolder.of(Files.isDirectory(path) ? path : path.resolveSibling(""));
        folder.missing().forEach(name -> damage.add("its file " + name + " is missing"));
        for (var name : folder.files()) {
            var file = openFile(name);
            files.add(file);
            file.damage().ifPresent(cause -> damage.add(name.getFileName() + ": " + cause));
        }
    }

    private BagFile openFile(Path name) {
        try {
            var file = starts(head(name), ZSTD) ? unpackedFile(name) : name;
            var head = head(file);
            if (starts(head, SQLITE)) {
                // After a loss of power the newest messages are in the write-ahead log, which reading has to merge.
                var log = Path.of(file + "-wal");
                if (log.toFile().length() == 0) {
                    return new SqliteFile(name, file, false);
                }
                var copy = Files.copy(file, scratchFile());
                Files.copy(CommandFiles.input(log), Path.of(copy + "-wal"));
                return new SqliteFile(name, copy, true);
            } else if (starts(head, Format.MAGIC)) {
                return McapFile.open(name, file);
            }
            throw new BadInputException(name
                    + (starts(head, ROS_1)
                            ? ": this is a ROS 1 bag. Convert it to ROS 2, as with rosbags-convert."
                            : ": not an MCAP file, a .db3 file or a rosbag2 folder. Name a recording."));
        } catch (IOException e) {
            throw new BadInputException(name + ": cannot be unpacked: " + TextFile.cause(e) + ".", e);
        }
    }

    private Path unpackedFile(Path packed) throws IOException {
        var file = scratchFile();
        long room = BEST_RATIO * Files.size(packed);
        try (var in = new ZstdInputStream(Files.newInputStream(packed));
                var out = Files.newOutputStream(file)) {
            for (byte[] block = in.readNBytes(1 << 20); block.length > 0; block = in.readNBytes(1 << 20)) {
                room -= block.length;
                if (room < 0) {
                    throw new IOException("it grows past the limit of " + BEST_RATIO + " times its size");
                }
                out.write(block);
            }
        }
        return file;
    }

    /** No CDR starts as zstd does, so a message says for itself whether it is compressed. */
    private McapMessage unpacked(McapMessage message) {
        if (!starts(message.data(), ZSTD)) {
            return message;
        }
        var data = message.data();
        try (var in = new ZstdInputStream(
                new ByteArrayInputStream(data.array(), data.arrayOffset() + data.position(), data.remaining()))) {
            byte[] bytes = in.readNBytes(McapFile.MAX_RECORD_BYTES);
            if (in.read() >= 0) {
                throw new IOException("it is past the limit of " + (McapFile.MAX_RECORD_BYTES >> 20) + " MiB");
            }
            return new McapMessage(message.channel(), message.logTime(), ByteBuffer.wrap(bytes));
        } catch (IOException e) {
            throw new BadInputException(
                    path + ": a message on " + message.channel().topic() + " cannot be unpacked: " + e.getMessage()
                            + ".",
                    e);
        }
    }

    private Path scratchFile() throws IOException {
        if (scratch == null) {
            scratch = Files.createTempDirectory("hotlap-bag");
        }
        return scratch.resolve("part-" + files.size());
    }

    private static ByteBuffer head(Path file) {
        try (var in = Files.newInputStream(CommandFiles.input(file))) {
            return ByteBuffer.wrap(in.readNBytes(SQLITE.length));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static boolean starts(ByteBuffer bytes, byte[] magic) {
        return bytes.remaining() >= magic.length
                && bytes.slice(bytes.position(), magic.length).equals(ByteBuffer.wrap(magic));
    }
}
