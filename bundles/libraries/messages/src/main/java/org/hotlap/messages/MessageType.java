package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * A ROS 2 message type that is declared by a Java record. The definition and the CDR both follow from the record's
 * components, so they cannot disagree. Safe to share between threads.
 *
 * <p>A component may be a number, boolean, string, enum (sent by name), record, list, optional (a list of at most one),
 * or an array of bytes, ints, floats or doubles.
 */
public final class MessageType<T> {
    private static final String SEPARATOR = "=".repeat(80);

    private final Class<T> type;
    private final FieldCodec codec;

    private MessageType(Class<T> type, FieldCodec codec) {
        this.type = type;
        this.codec = codec;
    }

    /**
     * The type of a record.
     *
     * @param given what all messages of a topic share, such as the sensor: such a component is left off the wire
     */
    public static <T> MessageType<T> of(Class<T> record, Object... given) {
        return new MessageType<>(record, new RecordLayout(record, MessageDialect.AWSIM, List.of(given)).shape());
    }

    /** The type of a record as one dialect has it. */
    public static <T> MessageType<T> in(MessageDialect dialect, Class<T> record) {
        return new MessageType<>(record, new RecordLayout(record, dialect, List.of()).shape());
    }

    /** Such as {@code sensor_msgs/msg/Imu}. */
    public String name() {
        return codec.type().replace("/", "/msg/");
    }

    /** Whether another's name for a type, with or without {@code /msg/}, means this one. */
    public boolean isNamed(String name) {
        return name.replace("/msg/", "/").equals(codec.type());
    }

    /** The text of its {@code .msg} file, followed by those of the types that it holds. */
    public String definition() {
        var text = new StringBuilder();
        codec.definitions()
                .forEach((name, fields) -> text.append(
                                name.equals(codec.type()) ? "" : SEPARATOR + "\nMSG: " + name + "\n")
                        .append(fields));
        return text.toString();
    }

    public ByteBuffer encode(T value) {
        var out = new CdrWriter();
        codec.writer().accept(out, value);
        return out.finish();
    }

    /**
     * Reads a message, and leaves the buffer as it was.
     *
     * @throws MalformedMessageException if the bytes are not of this type
     */
    public T decode(ByteBuffer message) {
        return type.cast(codec.reader().apply(new CdrReader(message)));
    }

    /**
     * Reads a message that may hold nothing more, since another layout of the same name would be misread.
     *
     * @throws MalformedMessageException if the bytes are too few or too many
     */
    public T decodeWhole(ByteBuffer message) {
        var in = new CdrReader(message);
        T value = type.cast(codec.reader().apply(in));
        in.requireEnd();
        return value;
    }
}
