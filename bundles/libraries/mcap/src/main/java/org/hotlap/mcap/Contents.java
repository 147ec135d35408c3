package org.hotlap.mcap;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a file holds and where: taken from its summary, or found by reading it through. */
final class Contents {
    final Map<Integer, McapChannel> channels = new TreeMap<>();
    final Map<Integer, Long> counts = new HashMap<>();
    final Map<String, Map<String, String>> metadata = new TreeMap<>();
    final List<Block> blocks = new ArrayList<>();
    final TimeSpan span = new TimeSpan();
    Optional<String> damage = Optional.empty();

    private final Map<Integer, Schema> schemas = new HashMap<>(Map.of(0, Schema.NONE));
    private final RecordSource source;
    private boolean inLooseRun;

    /**
     * A stretch of the file with messages: one chunk, or a run of messages outside any.
     *
     * @param channels those that it has messages of; empty if that is not known
     */
    record Block(long start, long end, long lastTime, char[] channels) {
        Block(long start, long end, long lastTime) {
            this(start, end, lastTime, new char[0]);
        }

        boolean mayHold(BitSet wanted, long fromTime) {
            return lastTime >= fromTime
                    && (channels.length == 0
                            || CharBuffer.wrap(channels).chars().anyMatch(wanted::get));
        }
    }

    private Contents(RecordSource source) {
        this.source = source;
    }

    static Contents of(RecordSource source) {
        return summarised(source).orElseGet(() -> new Contents(source).scanned());
    }

    private static Optional<Contents> summarised(RecordSource source) {
        long footer = source.size() - Format.MAGIC.length - Format.PREFIX - Format.FOOTER_BODY;
        if (!source.hasMagicAt(source.size() - Format.MAGIC.length)) {
            return Optional.empty();
        }
        try {
            var fields = source.fields(source.entryAt(footer));
            long start = fields.u64();
            fields.u64();
            int checksum = fields.u32();
            if (start == 0) {
                return Optional.empty();
            }
            var summary = source.bytes(start, footer + Format.PREFIX + 2L * Long.BYTES - start);
            if (checksum != 0 && checksum != Format.checksum(summary)) {
                return Optional.empty();
            }
            var contents = new Contents(source);
            for (var records = new Fields(new Fields(summary).take(footer - start)); records.hasMore(); ) {
                contents.takeFromSummary(records.u8(), new Fields(records.take(records.u64())));
            }
            contents.blocks.sort(Comparator.comparingLong(Block::start));
            boolean whole = !contents.blocks.isEmpty()
                    && !contents.counts.isEmpty()
                    && contents.channels.keySet().containsAll(contents.counts.keySet());
            return whole ? Optional.of(contents) : Optional.empty();
        } catch (CorruptMcapException e) {
            // The messages may still be intact.
            return Optional.empty();
        }
    }

    private void takeFromSummary(int opcode, Fields fields) {
        switch (opcode) {
            case Format.CHUNK_INDEX -> {
                fields.u64();
                long lastTime = fields.u64();
                long start = fields.u64();
                long end = start + fields.u64();
                var ids = new StringBuilder();
                for (var offsets = fields.nested(); offsets.hasMore(); offsets.u64()) {
                    ids.append((char) offsets.u16());
                }
                blocks.add(new Block(start, end, lastTime, ids.toString().toCharArray()));
            }
            case Format.STATISTICS -> {
                fields.take(Long.BYTES + Short.BYTES + 4L * Integer.BYTES); // how many records of each kind
                span.cover(fields.u64());
                span.cover(fields.u64());
                for (var pairs = fields.nested(); pairs.hasMore(); ) {
                    counts.put(pairs.u16(), pairs.u64());
                }
            }
            case Format.METADATA_INDEX -> take(Format.METADATA, source.fields(source.entryAt(fields.u64())));
            default -> take(opcode, fields);
        }
    }

    private Contents scanned() {
        long position = Format.MAGIC.length;
        try {
            for (var entry = source.entryAt(position);
                    entry.opcode() != Format.DATA_END && entry.opcode() != Format.FOOTER;
                    entry = source.entryAt(position)) {
                scan(entry);
                position = entry.end();
            }
        } catch (CorruptMcapException e) {
            damage = Optional.of(e.getMessage() + " at byte " + position);
        }
        return this;
    }

    private void scan(RecordSource.Entry entry) {
        switch (entry.opcode()) {
            case Format.CHUNK -> {
                for (var records = Chunk.unpack(source.fields(entry)); records.hasMore(); ) {
                    take(records.u8(), new Fields(records.take(records.u64())));
                }
                blocks.add(new Block(entry.start(), entry.end(), span.last));
                inLooseRun = false;
            }
            case Format.MESSAGE -> {
                take(Format.MESSAGE, source.fields(entry));
                long start = inLooseRun ? blocks.remove(blocks.size() - 1).start() : entry.start();
                blocks.add(new Block(start, entry.end(), span.last));
                inLooseRun = true;
            }
            case Format.SCHEMA, Format.CHANNEL, Format.METADATA -> take(entry.opcode(), source.fields(entry));
            default -> {
                // Indexes are rebuilt here, and the specification says to pass over unknown records.
            }
        }
    }

    private void take(int opcode, Fields fields) {
        if (opcode == Format.SCHEMA) {
            schemas.put(fields.u16(), new Schema(fields.text(), fields.text(), fields.text()));
        } else if (opcode == Format.CHANNEL) {
            int id = fields.u16();
            var schema = schemas.get(fields.u16());
            if (schema == null) {
                throw new CorruptMcapException("a channel has a schema that was never declared");
            }
            channels.put(id, new McapChannel(fields.text(), schema, fields.text(), fields.map()));
        } else if (opcode == Format.METADATA) {
            metadata.put(fields.text(), fields.map());
        } else if (opcode == Format.MESSAGE) {
            int id = fields.u16();
            channel(id);
            fields.u32();
            span.cover(fields.u64());
            counts.merge(id, 1L, Long::sum);
        }
    }

    McapChannel channel(int id) {
        var channel = channels.get(id);
        if (channel == null) {
            throw new CorruptMcapException("a message is on a channel that was never declared");
        }
        return channel;
    }
}
