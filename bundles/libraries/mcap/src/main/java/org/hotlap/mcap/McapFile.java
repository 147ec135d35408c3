package org.hotlap.mcap;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;

/**
 * Anyone's MCAP file, open for reading with one chunk in memory at a time. One that was never finished is read as far as
 * it is sound. Several threads may read at once.
 */
public final class McapFile implements BagFile {
    /** The largest record or unpacked chunk that is read. */
    static final int MAX_RECORD_BYTES = 128 << 20;

    private final Path path;
    private final RecordSource source;
    private final Contents contents;

    private McapFile(Path path, RecordSource source) {
        this.path = path;
        this.source = source;
        if (!source.hasMagicAt(0)) {
            throw new BadInputException(path + ": not an MCAP file. Name a recording, such as one from race --record.");
        }
        contents = Contents.of(source);
        if (contents.blocks.isEmpty() && contents.damage.isPresent()) {
            throw new BadInputException(
                    path + ": no message can be read: " + contents.damage.get() + ". Fetch the file again.");
        }
    }

    public static McapFile open(Path path) {
        return open(path, path);
    }

    /** Opens a file that messages call by another name. */
    static McapFile open(Path path, Path file) {
        var source = new RecordSource(file);
        try {
            return new McapFile(path, source);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
    }

    @Override
    public List<McapChannel> channels() {
        return List.copyOf(contents.channels.values());
    }

    @Override
    public Map<String, Long> counts() {
        var counts = new TreeMap<String, Long>();
        contents.channels.forEach(
                (id, channel) -> counts.merge(channel.topic(), contents.counts.getOrDefault(id, 0L), Long::sum));
        return counts;
    }

    @Override
    public Map<String, String> metadata(String name) {
        return Collections.unmodifiableMap(contents.metadata.getOrDefault(name, Map.of()));
    }

    @Override
    public long startTime() {
        return contents.span.first();
    }

    @Override
    public long endTime() {
        return contents.span.last;
    }

    @Override
    public Optional<String> damage() {
        return contents.damage;
    }

    @Override
    public Iterable<McapMessage> messages(Predicate<McapChannel> wanted, long fromTime) {
        var ids = new BitSet();
        contents.channels.forEach((id, channel) -> ids.set(id, wanted.test(channel)));
        return () -> new Cursor(ids, fromTime);
    }

    @Override
    public void close() {
        source.close();
    }

    private final class Cursor implements Iterator<McapMessage> {
        private final Iterator<Contents.Block> blocks = contents.blocks.iterator();
        private final Deque<McapMessage> ready = new ArrayDeque<>();
        private final BitSet wanted;
        private final long fromTime;
        private long position;
        private long blockEnd;

        Cursor(BitSet wanted, long fromTime) {
            this.wanted = wanted;
            this.fromTime = fromTime;
        }

        @Override
        public boolean hasNext() {
            while (ready.isEmpty() && (position < blockEnd || blocks.hasNext())) {
                if (position < blockEnd) {
                    readRecord();
                } else {
                    var block = blocks.next();
                    position = block.start();
                    blockEnd = block.mayHold(wanted, fromTime) ? block.end() : position;
                }
            }
            return !ready.isEmpty();
        }

        @Override
        public McapMessage next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return ready.remove();
        }

        private void readRecord() {
            try {
                var entry = source.entryAt(position);
                if (entry.opcode() == Format.CHUNK) {
                    for (var records = Chunk.unpack(source.fields(entry)); records.hasMore(); ) {
                        offer(records.u8(), new Fields(records.take(records.u64())));
                    }
                } else if (entry.opcode() == Format.MESSAGE) {
                    offer(Format.MESSAGE, source.fields(entry));
                }
                position = entry.end();
            } catch (CorruptMcapException e) {
                throw new BadInputException(
                        path + ": damaged at byte " + position + ": " + e.getMessage() + ". Fetch the file again.", e);
            }
        }

        private void offer(int opcode, Fields fields) {
            if (opcode != Format.MESSAGE) {
                return;
            }
            int id = fields.u16();
            fields.u32();
            long logTime = fields.u64();
            fields.u64();
            if (wanted.get(id) && logTime >= fromTime) {
                ready.add(new McapMessage(contents.channel(id), logTime, fields.rest()));
            }
        }
    }
}
