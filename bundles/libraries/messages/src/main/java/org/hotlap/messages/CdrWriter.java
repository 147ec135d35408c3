package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** One message in plain little-endian CDR, as ROS 2 sends it: each number is aligned to its own size. */
final class CdrWriter {
    static final int HEADER_BYTES = 4;
    static final byte LITTLE_ENDIAN = 1;

    private ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

    CdrWriter() {
        bytes.put(1, LITTLE_ENDIAN).position(HEADER_BYTES);
    }

    /** The buffer, placed for one number of a size. */
    ByteBuffer next(int size) {
        return reserve(size, size);
    }

    /** Room for {@code count} numbers of a size, which counts as written. */
    ByteBuffer block(int size, int count) {
        int length = size * count;
        int start = reserve(count == 0 ? 1 : size, length).position();
        return bytes.position(start + length).slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    void string(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        next(Integer.BYTES).putInt(utf8.length + 1);
        block(1, utf8.length + 1).put(utf8);
    }

    ByteBuffer finish() {
        return bytes.flip();
    }

    private ByteBuffer reserve(int alignment, int length) {
        int start = bytes.position() + Math.floorMod(HEADER_BYTES - bytes.position(), alignment);
        if (start + length > bytes.capacity()) {
            bytes = ByteBuffer.allocate(Math.max(2 * bytes.capacity(), start + length + 64))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes.position(start);
    }
}
