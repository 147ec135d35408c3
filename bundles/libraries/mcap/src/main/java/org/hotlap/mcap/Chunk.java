package org.hotlap.mcap;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import java.nio.ByteBuffer;

/** A run of records that is compressed as one. */
final class Chunk {
    static final String ZSTD = "zstd";

    /** Neither format packs better than this, so a larger claim is false, and no memory is allocated for it. */
    private static final long BEST_RATIO = 33_000;

    /** Without entropy coding, which doubles the time for a cloud and saves a twelfth of its size. */
    private static final int LEVEL = -1;

    private Chunk() {}

    /** Appends the packed records, after their length. */
    static void pack(ByteBuffer records, RecordBuffer out) {
        var room = out.room(Long.BYTES + (int) Zstd.compressBound(records.remaining()));
        int start = room.position() + Long.BYTES;
        long size = Zstd.compressByteArray(
                room.array(),
                room.arrayOffset() + start,
                room.capacity() - start,
                records.array(),
                records.arrayOffset(),
                records.remaining(),
                LEVEL);
        room.putLong(size).position(start + (int) size);
    }

    /** The records of a chunk, given its fields. */
    static Fields unpack(Fields chunk) {
        chunk.take(2L * Long.BYTES); // the times of its first and last message
        long size = chunk.u64();
        int checksum = chunk.u32();
        String compression = chunk.text();
        var packed = chunk.take(chunk.u64());
        if (size < 0 || size > Math.min(McapFile.MAX_RECORD_BYTES, BEST_RATIO * packed.remaining())) {
            throw new CorruptMcapException(
                    "a chunk claims " + Long.toUnsignedString(size) + " bytes, which is past the limit");
        }
        var records = compression.isEmpty() ? packed : expand(compression, packed, new byte[(int) size]);
        if (records.remaining() != size || (checksum != 0 && checksum != Format.checksum(records))) {
            throw new CorruptMcapException("a chunk does not match its checksum");
        }
        return new Fields(records);
    }

    private static ByteBuffer expand(String compression, ByteBuffer packed, byte[] out) {
        try {
            long size = switch (compression) {
                case "lz4" -> Lz4Frame.unpack(packed, out);
                case ZSTD ->
                    Zstd.decompressByteArray(
                            out, 0, out.length, packed.array(), packed.arrayOffset(), packed.remaining());
                default -> throw new CorruptMcapException("a chunk's compression is neither zstd nor lz4");
            };
            return ByteBuffer.wrap(out, 0, (int) size);
        } catch (ZstdException e) {
            throw new CorruptMcapException("a chunk cannot be unpacked (" + e.getMessage() + ")");
        }
    }
}
