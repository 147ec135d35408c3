package org.hotlap.mcap;

import java.nio.ByteBuffer;

/**
 * Unpacks LZ4's frame format, with the linked blocks that ROS 2's recorder writes. lz4-java refuses those, and Commons
 * Compress takes four times as long.
 */
final class Lz4Frame {
    private static final int MAGIC = 0x184D2204;
    private static final int HAS_BLOCK_CHECKSUMS = 0x10;
    private static final int HAS_CONTENT_SIZE = 0x08;
    private static final int HAS_CONTENT_CHECKSUM = 0x04;
    private static final int SHORTEST_MATCH = 4;
    private static final int LENGTH_GOES_ON = 15;

    private final byte[] out;
    private int size;

    private Lz4Frame(byte[] out) {
        this.out = out;
    }

    /** Fills {@code out} from its start, and returns the number of bytes. */
    static int unpack(ByteBuffer packed, byte[] out) {
        var frames = new Lz4Frame(out);
        for (var in = new Fields(packed); in.hasMore(); ) {
            frames.frame(in);
        }
        return frames.size;
    }

    private void frame(Fields in) {
        if (in.u32() != MAGIC) {
            throw new CorruptMcapException("a chunk is not the LZ4 that it claims to be");
        }
        int flags = in.u8();
        // The largest block size, perhaps the content's size, and the header's checksum.
        in.take((flags & HAS_CONTENT_SIZE) == 0 ? 2 : 2 + Long.BYTES);
        for (int header = in.u32(); header != 0; header = in.u32()) {
            var block = in.take(header & Integer.MAX_VALUE);
            if (header < 0) {
                literals(block);
            } else {
                sequences(new Fields(block));
            }
            in.take((flags & HAS_BLOCK_CHECKSUMS) == 0 ? 0 : Integer.BYTES);
        }
        in.take((flags & HAS_CONTENT_CHECKSUM) == 0 ? 0 : Integer.BYTES);
    }

    private void sequences(Fields block) {
        while (block.hasMore()) {
            int token = block.u8();
            literals(block.take(length(token >> 4, block)));
            if (block.hasMore()) {
                int back = block.u16();
                match(back, length(token & LENGTH_GOES_ON, block) + SHORTEST_MATCH);
            }
        }
    }

    private static long length(int start, Fields block) {
        long length = start;
        for (int more = start == LENGTH_GOES_ON ? 255 : 0; more == 255; length += more) {
            more = block.u8();
        }
        return length;
    }

    private void literals(ByteBuffer bytes) {
        int count = fitting(bytes.remaining());
        bytes.get(out, size, count);
        size += count;
    }

    private void match(int back, long length) {
        if (back == 0 || back > size) {
            throw new CorruptMcapException("an LZ4 match starts outside its chunk");
        }
        // Byte by byte, since a match may overlap its own output.
        for (int end = size + fitting(length); size < end; size++) {
            out[size] = out[size - back];
        }
    }

    private int fitting(long count) {
        if (count > out.length - size) {
            throw new CorruptMcapException("a chunk unpacks to more than its stated size");
        }
        return (int) count;
    }
}
