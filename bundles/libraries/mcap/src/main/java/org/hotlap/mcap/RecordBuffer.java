package org.hotlap.mcap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Records being put together, in memory that grows as needed. */
final class RecordBuffer {
    private ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    private int recordStart;

    RecordBuffer begin(int opcode) {
        recordStart = size();
        room(Format.PREFIX).put((byte) opcode).putLong(0);
        return this;
    }

    void end() {
        bytes.putLong(recordStart + 1, (long) size() - recordStart - Format.PREFIX);
    }

    RecordBuffer u8(int value) {
        room(1).put((byte) value);
        return this;
    }

    RecordBuffer u16(int value) {
        room(Short.BYTES).putShort((short) value);
        return this;
    }

    RecordBuffer u32(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    RecordBuffer u64(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    RecordBuffer raw(ByteBuffer value) {
        room(value.remaining()).put(value.duplicate());
        return this;
    }

    /** Bytes after their count. */
    RecordBuffer sized(ByteBuffer value) {
        return u32(value.remaining()).raw(value);
    }

    RecordBuffer text(String value) {
        return sized(StandardCharsets.UTF_8.encode(value));
    }

    RecordBuffer map(Map<String, String> entries) {
        var pairs = new RecordBuffer();
        entries.forEach((key, value) -> pairs.text(key).text(value));
        return sized(pairs.view());
    }

    int size() {
        return bytes.position();
    }

    /** What has been put so far, valid until the next change. */
    ByteBuffer view() {
        return ByteBuffer.wrap(bytes.array(), 0, size());
    }

    void clear() {
        bytes.clear();
    }

    /** The memory itself, placed at the end, with room for so many more bytes. */
    ByteBuffer room(int count) {
        if (bytes.remaining() < count) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), size() + count))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(view());
        }
        return bytes;
    }
}
