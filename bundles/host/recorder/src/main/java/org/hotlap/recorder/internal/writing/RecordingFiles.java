package org.hotlap.recorder.internal.writing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapWriter;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;

/** The files of one recording. Each can be opened alone, and none replaces a file that was there. */
public final class RecordingFiles implements AutoCloseable {
    private final Path first;
    private final long partBytes;
    private final Map<String, String> about;
    private final Supplier<Map<String, Long>> dropped;
    private final List<Backlog.Item> openings = new ArrayList<>();
    private final Map<String, String> conclusion = new ConcurrentHashMap<>();
    private volatile int count;
    private volatile long finishedBytes;
    private @Nullable Part current;
    private double latest;
    private boolean syncedLast;

    private record Part(FileChannel file, McapWriter writer, IdentityHashMap<McapChannel, Integer> ids) {}

    public RecordingFiles(Path first, long partBytes, Map<String, String> about, Supplier<Map<String, Long>> dropped) {
        this.first = first;
        this.partBytes = partBytes;
        this.about = about;
        this.dropped = dropped;
        for (var file : List.of(first, Recording.part(first, 1))) {
            if (Files.exists(file)) {
                throw exists(file);
            }
        }
    }

    /** Has a message stand at the start of every file. */
    <T> void openWith(RecordedTopic<T> topic, Supplier<T> value) {
        openings.add(() -> write(topic, latest, value.get()));
    }

    /** Creates the first file. */
    public void open() {
        try {
            var folder = first.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            begin();
        } catch (FileAlreadyExistsException e) {
            throw exists(Path.of(e.getFile()));
        } catch (IOException e) {
            throw TextFile.unwritable(first, e);
        }
    }

    public <T> void write(RecordedTopic<T> topic, double time, T value) throws IOException {
        write(topic.channel(), time, topic.type().encode(value));
    }

    void write(McapChannel channel, double time, ByteBuffer data) throws IOException {
        var part = part();
        latest = time;
        part.writer.write(part.ids.computeIfAbsent(channel, part.writer::add), Recording.nanos(time), data);
    }

    /** Hands all to the system, and at every second call has it put on the disk. */
    public void sync() throws IOException {
        part().writer.flush();
        syncedLast = !syncedLast;
        if (syncedLast) {
            part().file.force(false);
        }
    }

    public void splitIfFull() throws IOException {
        if (part().writer.size() >= partBytes) {
            finish(true);
            begin();
        }
    }

    /** Has a value stand in the metadata at the end. Any thread may ask. */
    public void conclude(String key, String value) {
        conclusion.put(key, value);
    }

    public void finish(boolean continued) throws IOException {
        var ending = new TreeMap<>(Map.of("continued", String.valueOf(continued)));
        ending.putAll(conclusion);
        dropped.get().forEach((what, number) -> ending.put("dropped_" + what, String.valueOf(number)));
        part().writer.flush();
        part().writer.metadata(Recording.ENDING, ending);
        part().writer.finish();
        part().file.force(false);
        close();
    }

    public List<String> names() {
        return IntStream.range(0, count)
                .mapToObj(i -> Recording.part(first, i).toString())
                .toList();
    }

    public long bytes() {
        return finishedBytes;
    }

    @Override
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the recorder's thread writes it
    public void close() throws IOException {
        var part = current;
        current = null;
        if (part != null) {
            finishedBytes += part.writer.size();
            part.file.close();
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only the recorder's thread writes it
    private void begin() throws IOException {
        var file =
                FileChannel.open(Recording.part(first, count), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        current = new Part(file, new McapWriter(file, "ros2", "hotlap"), new IdentityHashMap<>());
        var heading = new HashMap<>(about);
        heading.put("part", String.valueOf(count++));
        part().writer.metadata(Recording.ABOUT, heading);
        for (var opening : openings) {
            opening.write();
        }
        part().writer.flush();
    }

    private Part part() {
        return Objects.requireNonNull(current);
    }

    private static BadInputException exists(Path file) {
        return new BadInputException(file + ": the file exists, and a recording never replaces one. Name another.");
    }
}
