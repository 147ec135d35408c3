package org.hotlap.mcap;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Reads the fields of a record in turn, and trusts no length that it finds there. */
final class Fields {
    private final ByteBuffer bytes;

    Fields(ByteBuffer bytes) {
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    int u8() {
        return Byte.toUnsignedInt(need(1).get());
    }

    int u16() {
        return Short.toUnsignedInt(need(Short.BYTES).getShort());
    }

    int u32() {
        return need(Integer.BYTES).getInt();
    }

    long u64() {
        return need(Long.BYTES).getLong();
    }

    ByteBuffer take(long count) {
        var taken = need(count).slice(bytes.position(), (int) count);
        bytes.position(bytes.position() + (int) count);
        return taken;
    }

    ByteBuffer rest() {
        return take(bytes.remaining());
    }

    String text() {
        return StandardCharsets.UTF_8.decode(take(u32())).toString();
    }

    /** The fields of a list or map, which follow their size in bytes. */
    Fields nested() {
        return new Fields(take(u32()));
    }

    Map<String, String> map() {
        var entries = new TreeMap<String, String>();
        for (var pairs = nested(); pairs.hasMore(); ) {
            entries.put(pairs.text(), pairs.text());
        }
        return entries;
    }

    private ByteBuffer need(long count) {
        if (count < 0 || count > bytes.remaining()) {
            throw new CorruptMcapException("a field runs past the end of its record");
        }
        return bytes;
    }
}
