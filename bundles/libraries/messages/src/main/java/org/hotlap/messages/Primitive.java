package org.hotlap.messages;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The types that ROS 2 messages are made of. */
enum Primitive {
    BOOL(1),
    INT8(1),
    UINT8(1),
    INT16(2),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    FLOAT32(4),
    FLOAT64(8),
    STRING(0),
    WSTRING(0);

    private static final Map<String, Primitive> BY_NAME = new HashMap<>(Map.of("byte", UINT8, "char", UINT8));

    static {
        Stream.of(values()).forEach(type -> BY_NAME.put(type.name().toLowerCase(Locale.ROOT), type));
    }

    final int bytes;

    Primitive(int bytes) {
        this.bytes = bytes;
    }

    /** By its name in a {@code .msg} file. */
    static Optional<Primitive> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    boolean isText() {
        return bytes == 0;
    }

    /** A {@link Boolean}, a {@link Number} or a {@link String}. */
    Object read(CdrReader in) {
        if (isText()) {
            return this == STRING ? in.string() : in.wideString();
        }
        var at = in.next(bytes);
        return switch (this) {
            case BOOL -> at.get() != 0;
            case INT8 -> at.get();
            case UINT8 -> Byte.toUnsignedInt(at.get());
            case INT16 -> at.getShort();
            case UINT16 -> Short.toUnsignedInt(at.getShort());
            case INT32 -> at.getInt();
            case UINT32 -> Integer.toUnsignedLong(at.getInt());
            case INT64 -> at.getLong();
            case UINT64 -> new BigInteger(Long.toUnsignedString(at.getLong()));
            case FLOAT32 -> at.getFloat();
            default -> at.getDouble();
        };
    }

    /** Writes what any other type has read. A number that does not fit becomes the nearest that does, and never wraps round. */
    void write(CdrWriter out, Object value) {
        if (isText()) {
            String text = value instanceof String given ? given : "";
            if (this == STRING) {
                out.string(text);
            } else {
                out.next(Integer.BYTES).putInt(text.length());
                text.chars().forEach(unit -> out.next(Integer.BYTES).putInt(unit));
            }
            return;
        }
        Number number = value instanceof Number given ? given : Integer.valueOf(value.equals(true) ? 1 : 0);
        var at = out.next(bytes);
        switch (this) {
            case BOOL -> at.put((byte) (number.doubleValue() == 0 ? 0 : 1));
            case INT8, UINT8 -> at.put((byte) whole(number));
            case INT16, UINT16 -> at.putShort((short) whole(number));
            case INT32, UINT32 -> at.putInt((int) whole(number));
            case INT64, UINT64 ->
                at.putLong(
                        number instanceof Float || number instanceof Double
                                ? Math.round(number.doubleValue())
                                : number.longValue());
            case FLOAT32 -> at.putFloat(number.floatValue());
            default -> at.putDouble(number.doubleValue());
        }
    }

    private long whole(Number number) {
        long span = 1L << (Byte.SIZE * bytes);
        long least = name().startsWith("U") ? 0 : -span / 2;
        return Math.max(least, Math.min(least + span - 1, Math.round(number.doubleValue())));
    }
}
