package org.hotlap.mcap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes an indexed MCAP file with zstd chunks. Whatever has been flushed can be read back even if the file is never
 * finished.
 */
public final class McapWriter {
    private static final int CHUNK_BYTES = 1 << 20;

    private final WritableByteChannel file;
    private final Map<Schema, Integer> schemaIds = new HashMap<>();
    private final List<Stream> streams = new ArrayList<>();
    private final RecordBuffer chunk = new RecordBuffer();
    private final RecordBuffer out = new RecordBuffer();
    private final RecordBuffer schemas = new RecordBuffer();
    private final RecordBuffer channels = new RecordBuffer();
    private final RecordBuffer chunkIndexes = new RecordBuffer();
    private final RecordBuffer metadataIndexes = new RecordBuffer();
    private TimeSpan chunkSpan = new TimeSpan();
    private final TimeSpan fileSpan = new TimeSpan();
    private int chunkCount;
    private int metadataCount;
    private long position;

    /** Starts the file. The caller closes it, after {@link #finish}. */
    public McapWriter(WritableByteChannel file, String profile, String library) throws IOException {
        this.file = file;
        var start = new RecordBuffer().raw(ByteBuffer.wrap(Format.MAGIC));
        start.begin(Format.HEADER).text(profile).text(library).end();
        emit(start);
    }

    /** Declares a channel, and returns the number by which to write to it. */
    public int add(McapChannel channel) {
        var schema = channel.schema();
        if (schemaIds.putIfAbsent(schema, schemaIds.size() + 1) == null) {
            for (var place : List.of(chunk, schemas)) {
                place.begin(Format.SCHEMA).u16(schemaIds.size()).text(schema.name());
                place.text(schema.encoding()).text(schema.definition()).end();
            }
        }
        streams.add(new Stream());
        for (var place : List.of(chunk, channels)) {
            place.begin(Format.CHANNEL).u16(streams.size()).u16(schemaIds.getOrDefault(schema, 0));
            place.text(channel.topic())
                    .text(channel.encoding())
                    .map(channel.metadata())
                    .end();
        }
        return streams.size();
    }

    /** Adds a message, with its time in nanoseconds. */
    public void write(int channel, long time, ByteBuffer data) throws IOException {
        var stream = streams.get(channel - 1);
        stream.index.u64(time).u64(chunk.size());
        chunk.begin(Format.MESSAGE)
                .u16(channel)
                .u32((int) stream.count++)
                .u64(time)
                .u64(time)
                .raw(data)
                .end();
        chunkSpan.cover(time);
        fileSpan.cover(time);
        if (chunk.size() >= CHUNK_BYTES) {
            flush();
        }
    }

    /** Adds named keys and values. */
    public void metadata(String name, Map<String, String> entries) throws IOException {
        var record = new RecordBuffer();
        record.begin(Format.METADATA).text(name).map(new TreeMap<>(entries)).end();
        metadataIndexes
                .begin(Format.METADATA_INDEX)
                .u64(position)
                .u64(record.size())
                .text(name)
                .end();
        metadataCount++;
        emit(record);
    }

    /** The bytes handed to the file so far. */
    public long size() {
        return position;
    }

    /** Ends the open chunk and hands it to the file. */
    public void flush() throws IOException {
        if (chunk.size() == 0) {
            return;
        }
        out.clear();
        out.begin(Format.CHUNK).u64(chunkSpan.first()).u64(chunkSpan.last).u64(chunk.size());
        out.u32(Format.checksum(chunk.view())).text(Chunk.ZSTD);
        int packedStart = out.size() + Long.BYTES;
        Chunk.pack(chunk.view(), out);
        out.end();
        int chunkLength = out.size();
        var offsets = new RecordBuffer();
        for (int id = 1; id <= streams.size(); id++) {
            var index = streams.get(id - 1).index;
            if (index.size() > 0) {
                offsets.u16(id).u64(position + out.size());
                out.begin(Format.MESSAGE_INDEX).u16(id).sized(index.view()).end();
                index.clear();
            }
        }
        chunkIndexes
                .begin(Format.CHUNK_INDEX)
                .u64(chunkSpan.first())
                .u64(chunkSpan.last)
                .u64(position)
                .u64(chunkLength);
        chunkIndexes.sized(offsets.view()).u64((long) out.size() - chunkLength);
        chunkIndexes
                .text(Chunk.ZSTD)
                .u64((long) chunkLength - packedStart)
                .u64(chunk.size())
                .end();
        chunkCount++;
        chunk.clear();
        chunkSpan = new TimeSpan();
        emit(out);
    }

    /** Writes the summary and the footer. */
    public void finish() throws IOException {
        flush();
        var end = new RecordBuffer();
        end.begin(Format.DATA_END).u32(0).end();
        emit(end);

        var summary = new RecordBuffer();
        var offsets = new RecordBuffer();
        for (var group : List.of(schemas, channels, statistics(), chunkIndexes, metadataIndexes)) {
            if (group.size() > 0) {
                offsets.begin(Format.SUMMARY_OFFSET).u8(group.view().get(0));
                offsets.u64(position + summary.size()).u64(group.size()).end();
                summary.raw(group.view());
            }
        }
        long offsetsStart = position + summary.size();
        summary.raw(offsets.view())
                .u8(Format.FOOTER)
                .u64(Format.FOOTER_BODY)
                .u64(position)
                .u64(offsetsStart);
        emit(summary.u32(Format.checksum(summary.view())).raw(ByteBuffer.wrap(Format.MAGIC)));
    }

    private RecordBuffer statistics() {
        var counts = new RecordBuffer();
        long total = 0;
        for (int id = 1; id <= streams.size(); id++) {
            counts.u16(id).u64(streams.get(id - 1).count);
            total += streams.get(id - 1).count;
        }
        var record = new RecordBuffer();
        record.begin(Format.STATISTICS).u64(total).u16(schemaIds.size()).u32(streams.size());
        record.u32(0).u32(metadataCount).u32(chunkCount).u64(fileSpan.first()).u64(fileSpan.last);
        record.sized(counts.view()).end();
        return record;
    }

    private void emit(RecordBuffer records) throws IOException {
        for (var bytes = records.view(); bytes.hasRemaining(); ) {
            position += file.write(bytes);
        }
    }

    /** One channel's messages: how many in the file, and where in the open chunk. */
    private static final class Stream {
        final RecordBuffer index = new RecordBuffer();
        long count;
    }
}
