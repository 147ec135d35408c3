package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads one message in plain CDR of either byte order, and trusts no length that it finds there. */
final class CdrReader {
    private final ByteBuffer bytes;

    CdrReader(ByteBuffer message) {
        var whole = message.slice();
        if (whole.remaining() < CdrWriter.HEADER_BYTES || whole.get(0) != 0 || (whole.get(1) & ~1) != 0) {
            throw new MalformedMessageException("it does not start as plain CDR does");
        }
        var order = whole.get(1) == CdrWriter.LITTLE_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        bytes = whole.position(CdrWriter.HEADER_BYTES).slice().order(order);
    }

    /** The buffer, placed at one number of a size. */
    ByteBuffer next(int size) {
        return reach(size, size);
    }

    /** The next {@code count} numbers of a size. */
    ByteBuffer block(int size, int count) {
        int start = reach(count == 0 ? 1 : size, (long) size * count).position();
        return bytes.position(start + size * count).slice(start, size * count).order(bytes.order());
    }

    /** The length of a list or string. Every item takes at least a byte, which bounds what a false one can claim. */
    int length() {
        int length = next(Integer.BYTES).getInt();
        if (length < 0 || length > bytes.remaining()) {
            throw new MalformedMessageException("a list or string is longer than the message");
        }
        return length;
    }

    String string() {
        var utf8 = block(1, length());
        return StandardCharsets.UTF_8
                .decode(utf8.limit(Math.max(0, utf8.limit() - 1)))
                .toString();
    }

    /** ROS 2 gives each UTF-16 unit four bytes, and writes no terminator. */
    String wideString() {
        int length = length();
        var units = block(Integer.BYTES, length);
        var text = new StringBuilder(length);
        while (units.hasRemaining()) {
            text.append((char) units.getInt());
        }
        return text.toString();
    }

    /** Only the padding to a whole word may be left. */
    void requireEnd() {
        if (bytes.remaining() >= Integer.BYTES) {
            throw new MalformedMessageException("it goes on after its last field");
        }
    }

    private ByteBuffer reach(int alignment, long length) {
        int start = bytes.position() + Math.floorMod(-bytes.position(), alignment);
        if (start + length > bytes.limit()) {
            throw new MalformedMessageException("it ends before its last field");
        }
        return bytes.position(start);
    }
}
