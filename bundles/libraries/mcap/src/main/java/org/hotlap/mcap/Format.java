package org.hotlap.mcap;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** The numbers of the MCAP specification. */
final class Format {
    static final byte[] MAGIC = {(byte) 0x89, 'M', 'C', 'A', 'P', '0', '\r', '\n'};

    static final int HEADER = 0x01;
    static final int FOOTER = 0x02;
    static final int SCHEMA = 0x03;
    static final int CHANNEL = 0x04;
    static final int MESSAGE = 0x05;
    static final int CHUNK = 0x06;
    static final int MESSAGE_INDEX = 0x07;
    static final int CHUNK_INDEX = 0x08;
    static final int STATISTICS = 0x0B;
    static final int METADATA = 0x0C;
    static final int METADATA_INDEX = 0x0D;
    static final int SUMMARY_OFFSET = 0x0E;
    static final int DATA_END = 0x0F;

    /** A record's opcode and length, in bytes. */
    static final int PREFIX = 1 + Long.BYTES;

    /** The footer's fields: where the summary and its offsets start, and a checksum. */
    static final int FOOTER_BODY = 2 * Long.BYTES + Integer.BYTES;

    private Format() {}

    static int checksum(ByteBuffer bytes) {
        var crc = new CRC32();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }
}
