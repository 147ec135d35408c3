package org.hotlap.mcap;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import java.nio.ByteBuffer;

/** A run of records that is compressed as one. */
final class Chunk {
    static final String ZSTD = "zstd";

    /** Neither format packs better than this, so a larger claim is false and earns no memory. */
    private static final long BEST_RATIO = 33_000;

    private static final int FASTEST_LEVEL = 1;

    private Chunk() {}

    static ByteBuffer pack(ByteBuffer records) {
        byte[] packed = new byte[(int) Zstd.compressBound(records.remaining())];
        long size = Zstd.compressByteArray(
                packed, 0, packed.length, records.array(), records.arrayOffset(), records.remaining(), FASTEST_LEVEL);
        return ByteBuffer.wrap(packed, 0, (int) size);
    }

    /** The records of a chunk, given its fields. */
    static Fields unpack(Fields chunk) {
        chunk.take(2L * Long.BYTES); // the times of its first and last message
        long size = chunk.u64();
        int checksum = chunk.u32();
        String compression = chunk.text();
        var packed = chunk.take(chunk.u64());
        if (size < 0 || size > Math.min(McapFile.MAX_RECORD_BYTES, BEST_RATIO * packed.remaining())) {
            throw new Damage("a chunk claims " + Long.toUnsignedString(size) + " bytes, which is past the limit");
        }
        var records = compression.isEmpty() ? packed : expand(compression, packed, new byte[(int) size]);
        if (records.remaining() != size || (checksum != 0 && checksum != Format.checksum(records))) {
            throw new Damage("a chunk does not match its checksum");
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
                default -> throw new Damage("a chunk's compression is neither zstd nor lz4");
            };
            return ByteBuffer.wrap(out, 0, (int) size);
        } catch (ZstdException e) {
            throw new Damage("a chunk cannot be unpacked (" + e.getMessage() + ")");
        }
    }
}
