package org.hotlap.clouds;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The LZF compression of PCD files: runs of literal bytes, and references back into what has been unpacked. */
final class Lzf {
    private static final int LONG_REFERENCE = 7;

    /** A reference of three bytes gives at most 264. */
    private static final int GREATEST_RATIO = 88;

    private Lzf() {}

    /** Nothing if the bytes do not unpack to exactly that size. */
    static Optional<byte[]> unpack(ByteBuffer packed, int size) {
        if (size > (long) GREATEST_RATIO * packed.remaining()) {
            return Optional.empty();
        }
        byte[] out = new byte[size];
        int filled = 0;
        while (packed.remaining() >= 2) {
            int control = Byte.toUnsignedInt(packed.get());
            int length = control >> 5;
            if (length == 0) {
                if (control >= Math.min(packed.remaining(), size - filled)) {
                    return Optional.empty();
                }
                packed.get(out, filled, control + 1);
                filled += control + 1;
            } else {
                length += 2 + (length == LONG_REFERENCE ? Byte.toUnsignedInt(packed.get()) : 0);
                int back =
                        packed.hasRemaining() ? ((control & 0x1F) << 8) + Byte.toUnsignedInt(packed.get()) + 1 : size;
                if (back > filled || length > size - filled) {
                    return Optional.empty();
                }
                // Byte by byte, because a reference may run into its own output.
                for (int end = filled + length; filled < end; filled++) {
                    out[filled] = out[filled - back];
                }
            }
        }
        return filled == size ? Optional.of(out) : Optional.empty();
    }
}
