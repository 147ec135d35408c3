package org.hotlap.pitwall.radio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.hotlap.cli.Json;

/**
 * One datagram: "HL", the version, these fields with the JSON deflated, and a signature of all that.
 *
 * @param session names this run of the cars, so that nothing sent to an earlier one counts
 * @param wall names this run of a pit wall, likewise
 * @param clock the cars' clock in milliseconds: from them, the time of sending; to them, the time of expiry
 */
record Packet(Type type, long session, long wall, long clock, String json) {
    static final int MAX_BYTES = 8192;

    /** Of IPv4 and UDP, which count against the bandwidth too. */
    static final int IP_UDP_BYTES = 28;

    private static final byte[] START = {'H', 'L', 1};
    private static final int HEADER_BYTES = START.length + 1 + 3 * Long.BYTES;
    private static final int MAX_JSON_BYTES = 65_536;

    /** The type is signed too, so a packet cannot be sent back to where it came from. */
    enum Type {
        /** From a wall, ten times a second: it is there. */
        HELLO,
        /** From a wall: it is leaving on purpose. */
        GOODBYE,
        ORDER,
        /** To a wall that does not know the session or the clock. */
        WELCOME,
        TELEMETRY,
        RECEIPT
    }

    /** The datagram, unless it would be too long. */
    @SuppressWarnings("EnumOrdinal") // the version in the header changes with the order
    Optional<byte[]> seal(SharedKey key) {
        var bytes = ByteBuffer.allocate(MAX_BYTES);
        bytes.put(START)
                .put((byte) type.ordinal())
                .putLong(session)
                .putLong(wall)
                .putLong(clock);
        var deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(json.getBytes(StandardCharsets.UTF_8));
            deflater.finish();
            int length = HEADER_BYTES
                    + deflater.deflate(bytes.array(), HEADER_BYTES, MAX_BYTES - HEADER_BYTES - SharedKey.TAG_BYTES);
            bytes.put(length, key.tag(bytes.array(), length));
            return deflater.finished()
                    ? Optional.of(Arrays.copyOf(bytes.array(), length + SharedKey.TAG_BYTES))
                    : Optional.empty();
        } finally {
            deflater.end();
        }
    }

    /** Nothing past the first bytes is looked at until the signature has been found right. */
    static Packet open(byte[] datagram, SharedKey key) throws Unreadable {
        int length = datagram.length - SharedKey.TAG_BYTES;
        if (length < HEADER_BYTES || !Arrays.equals(datagram, 0, START.length, START, 0, START.length)) {
            throw new Unreadable("it is cut short, or not of this version of Hotlap's radio");
        }
        if (!MessageDigest.isEqual(key.tag(datagram, length), Arrays.copyOfRange(datagram, length, datagram.length))) {
            throw new Unreadable("it is damaged, or signed with another key");
        }
        var fields = ByteBuffer.wrap(datagram, START.length, length - START.length);
        int type = fields.get();
        if (type < 0 || type >= Type.values().length) {
            throw new Unreadable("it is of an unknown type");
        }
        return new Packet(Type.values()[type], fields.getLong(), fields.getLong(), fields.getLong(), inflated(fields));
    }

    <T> T body(Class<T> form) throws Unreadable {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(json, form))
                    .orElseThrow(() -> new Unreadable("it is empty"));
        } catch (IOException e) {
            throw new Unreadable("it does not hold what its type says");
        }
    }

    private static String inflated(ByteBuffer packed) throws Unreadable {
        var inflater = new Inflater(true);
        try {
            inflater.setInput(packed);
            byte[] text = new byte[MAX_JSON_BYTES];
            int length = inflater.inflate(text);
            if (!inflater.finished()) {
                throw new Unreadable("its content is cut short or too long");
            }
            return new String(text, 0, length, StandardCharsets.UTF_8);
        } catch (DataFormatException e) {
            throw new Unreadable("its content cannot be unpacked");
        } finally {
            inflater.end();
        }
    }

    /** A datagram that is passed over. */
    static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        Unreadable(String cause) {
            super(cause, null, false, false);
        }
    }
}
