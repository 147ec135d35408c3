package org.hotlap.messages;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Any ROS 2 message type, known only by the text of its definition. */
public final class Definition {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_PATH_LENGTH = 1000;
    private static final Pattern FIELD =
            Pattern.compile("([\\w/]+)(?:<=\\d+)?(\\[(<=)?(\\d{0,9})])?\\s+(\\w+)(\\s*=)?.*");
    private static final Map<String, Function<CdrReader, Object>> PRIMITIVES = Map.ofEntries(
            Map.entry("bool", in -> in.next(1).get() != 0),
            Map.entry("byte", in -> Byte.toUnsignedInt(in.next(1).get())),
            Map.entry("char", in -> Byte.toUnsignedInt(in.next(1).get())),
            Map.entry("uint8", in -> Byte.toUnsignedInt(in.next(1).get())),
            Map.entry("int8", in -> in.next(1).get()),
            Map.entry("uint16", in -> Short.toUnsignedInt(in.next(2).getShort())),
            Map.entry("int16", in -> in.next(2).getShort()),
            Map.entry("uint32", in -> Integer.toUnsignedLong(in.next(4).getInt())),
            Map.entry("int32", in -> in.next(4).getInt()),
            Map.entry(
                    "uint64",
                    in -> new BigInteger(Long.toUnsignedString(in.next(8).getLong()))),
            Map.entry("int64", in -> in.next(8).getLong()),
            Map.entry("float32", in -> in.next(4).getFloat()),
            Map.entry("float64", in -> in.next(8).getDouble()),
            Map.entry("string", CdrReader::string));

    private final String name;
    private final Map<String, List<Field>> types = new HashMap<>();

    /** A list without a fixed length has its length on the wire. */
    private record Field(String type, String name, boolean isList, OptionalInt fixedLength) {}

    /**
     * Reads the text that a recording gives for a type.
     *
     * @throws MalformedMessageException if a line is no field, constant or comment
     */
    public Definition(String name, String text) {
        this.name = shortName(name);
        String current = this.name;
        types.put(current, new ArrayList<>());
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("MSG:")) {
                current = shortName(line.substring("MSG:".length()).strip());
                types.put(current, new ArrayList<>());
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("===")) {
                field(line, current).ifPresent(fieldsOf(current)::add);
            }
        }
    }

    /**
     * Gives each number, boolean and string of a message with its path, such as {@code pose.position.x} or
     * {@code ranges[3]}.
     *
     * @throws MalformedMessageException if the bytes are not of this type
     */
    public void read(ByteBuffer message, BiConsumer<String, Object> values) {
        read(name, "", new CdrReader(message), values, 0);
    }

    private void read(String type, String path, CdrReader in, BiConsumer<String, Object> values, int depth) {
        var primitive = PRIMITIVES.get(type);
        if (primitive != null) {
            values.accept(path, primitive.apply(in));
            return;
        }
        if (depth > MAX_DEPTH || path.length() > MAX_PATH_LENGTH) {
            throw new MalformedMessageException("its type is nested more than " + MAX_DEPTH + " deep");
        }
        var fields = fieldsOf(type);
        if (fields.isEmpty()) {
            in.next(1).get(); // ROS gives a type without fields one byte.
        }
        for (var field : fields) {
            String inner = (path.isEmpty() ? "" : path + ".") + field.name();
            int count = field.isList() ? field.fixedLength().orElseGet(in::length) : 1;
            for (int i = 0; i < count; i++) {
                read(field.type(), field.isList() ? inner + "[" + i + "]" : inner, in, values, depth + 1);
            }
        }
    }

    private List<Field> fieldsOf(String type) {
        var fields = types.get(type);
        if (fields == null) {
            throw new MalformedMessageException("its definition lacks the type " + type);
        }
        return fields;
    }

    private static Optional<Field> field(String line, String owner) {
        var match = FIELD.matcher(line);
        if (!match.matches()) {
            throw new MalformedMessageException("its definition has a line that is no field: " + line);
        }
        String type = shortName(match.group(1));
        if (!PRIMITIVES.containsKey(type) && !type.contains("/")) {
            type = type.equals("Header") ? "std_msgs/Header" : owner.substring(0, owner.indexOf('/') + 1) + type;
        }
        boolean isList = match.group(2) != null;
        boolean fixed = isList && match.group(3) == null && !match.group(4).isEmpty();
        var length = fixed ? OptionalInt.of(Integer.parseInt(match.group(4))) : OptionalInt.empty();
        if (length.orElse(1) == 0) {
            throw new MalformedMessageException("its definition has an array of length zero: " + line);
        }
        boolean constant = match.group(6) != null;
        return constant ? Optional.empty() : Optional.of(new Field(type, match.group(5), isList, length));
    }

    private static String shortName(String name) {
        return name.replaceFirst("/(msg|srv|action)/", "/");
    }
}
