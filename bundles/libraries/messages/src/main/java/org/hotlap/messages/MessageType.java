package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private final String name;
    private final Optional<ForeignLayout> foreign;
    private final Map<String, MessageType<T>> versions = new ConcurrentHashMap<>();

    /** The ways between the record's layout and the one on the wire. */
    private record ForeignLayout(Transcoder reading, Transcoder writing) {}

    private MessageType(Class<T> type, FieldCodec codec) {
        this(type, codec, codec.type(), Optional.empty());
    }

    private MessageType(Class<T> type, FieldCodec codec, String name, Optional<ForeignLayout> foreign) {
        this.type = type;
        this.codec = codec;
        this.name = name;
        this.foreign = foreign;
    }

    /**
     * The type of a record.
     *
     * @param given what all messages of a topic share, such as the sensor: such a component is left off the wire
     */
    public static <T> MessageType<T> of(Class<T> record, Object... given) {
        return new MessageType<>(
                record, new RecordLayout(record, Set.of(MessageDialect.AWSIM), List.of(given)).codec());
    }

    /** The type of a record as one dialect has it. */
    public static <T> MessageType<T> in(MessageDialect dialect, Class<T> record) {
        return new MessageType<>(record, new RecordLayout(record, Set.of(dialect), List.of()).codec());
    }

    /** The same fields as another type of the package, such as {@code BESTGNSSPOS} for {@code BESTPOS}. */
    public MessageType<T> renamed(String simpleName) {
        return new MessageType<>(type, codec, name.substring(0, name.indexOf('/') + 1) + simpleName, foreign);
    }

    /**
     * This type as somebody else's definition lays it out. Fields are matched by name.
     *
     * @throws MalformedMessageException if the definition lacks a field that is needed
     */
    public MessageType<T> laidOutAs(Definition wire) {
        var whole = new MessageType<>(type, new RecordLayout(type, Set.of(MessageDialect.values()), List.of()).codec());
        var own = new Definition(whole.name, whole.definition());
        var reading = new Transcoder(wire, own);
        var matches = reading.matches();
        var needs = type.getAnnotation(Ros.Needs.class);
        var lacking = (needs == null ? Stream.of(".*") : Stream.of(needs.value()))
                .map(need -> Stream.of(need.split(" or ", -1))
                        .map(pattern -> matches.keySet().stream()
                                .filter(field -> field.matches(pattern) && !matches.getOrDefault(field, false))
                                .collect(Collectors.joining(", ")))
                        .toList())
                .filter(choices -> !choices.contains(""))
                .map(choices -> String.join(" or else ", choices))
                .toList();
        if (!lacking.isEmpty()) {
            throw new MalformedMessageException(
                    name() + " lacks " + String.join(", ", lacking) + ", or has another kind of value there");
        }
        return new MessageType<>(
                type, whole.codec, name, Optional.of(new ForeignLayout(reading, new Transcoder(own, wire))));
    }

    /**
     * This type as another version of Hotlap defined it. Fields are matched by name, and one that the record has gained
     * since is read as zero, false or empty.
     *
     * @throws MalformedMessageException if the text is no definition
     */
    public MessageType<T> asRecorded(String recordedDefinition) {
        return versions.computeIfAbsent(recordedDefinition, text -> {
            if (text.equals(definition())) {
                return this;
            }
            var then = new Definition(name, text);
            var now = new Definition(name, definition());
            return new MessageType<>(
                    type,
                    codec,
                    name,
                    Optional.of(new ForeignLayout(new Transcoder(then, now), new Transcoder(now, then))));
        });
    }

    /** Whether this layout has a field, which only some do. */
    public boolean has(String field) {
        return foreign.map(layout -> layout.reading().matches().getOrDefault(field, false))
                .orElseGet(() -> definition().contains(" " + field + "\n"));
    }

    /** Such as {@code sensor_msgs/msg/Imu}. */
    public String name() {
        return name.replace("/", "/msg/");
    }

    /** Whether another's name for a type, with or without {@code /msg/}, means this one. */
    public boolean isNamed(String other) {
        return Definition.shortName(other).equals(name);
    }

    /** The text of its {@code .msg} file, followed by those of the types that it holds. */
    public String definition() {
        var text = new StringBuilder();
        codec.definitions()
                .forEach((inner, fields) -> text.append(
                                inner.equals(codec.type()) ? "" : SEPARATOR + "\nMSG: " + inner + "\n")
                        .append(fields));
        return text.toString();
    }

    public ByteBuffer encode(T value) {
        var out = new CdrWriter();
        codec.writer().accept(out, value);
        return foreign.isEmpty() ? out.finish() : foreign.get().writing().apply(out.finish());
    }

    /**
     * Reads a message, and leaves the buffer as it was.
     *
     * @throws MalformedMessageException if the bytes are not of this type
     */
    public T decode(ByteBuffer message) {
        return type.cast(codec.reader().apply(reader(message)));
    }

    /**
     * Reads a message that may hold nothing more, since another layout of the same name would be misread.
     *
     * @throws MalformedMessageException if the bytes are too few or too many
     */
    public T decodeWhole(ByteBuffer message) {
        var in = reader(message);
        T value = type.cast(codec.reader().apply(in));
        in.requireEnd();
        return value;
    }

    private CdrReader reader(ByteBuffer message) {
        return new CdrReader(
                foreign.isEmpty() ? message : foreign.get().reading().apply(message));
    }
}
