package org.hotlap.messages;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Any ROS 2 message type, known only by the text of its definition. */
public final class Definition {
    static final int MAX_DEPTH = 32;
    private static final int MAX_PATH_LENGTH = 1000;
    private static final String EVENT = "_Event";
    private static final Pattern SEPARATOR = Pattern.compile("(?m)^[ \\t]*+={3,}+[ \\t]*+$");
    private static final Pattern HEADING = Pattern.compile("\\s*+(MSG|SRV|IDL):[ \\t]*+(\\S++)");

    private final String name;
    private final Function<String, Optional<List<MessageField>>> types;

    /**
     * Reads the text that a recording gives for a type, as {@code .msg}, {@code .srv} or IDL. Standard types that it leaves
     * out are known anyway.
     *
     * @throws MalformedMessageException if it is none of these
     */
    public Definition(String name, String text) {
        this(name, parsed(shortName(name), text));
    }

    Definition(String name, Function<String, Optional<List<MessageField>>> types) {
        this.name = shortName(name);
        this.types = types;
    }

    /** The definition in a recording, unless its text is empty, as it is in older bags and for types without fields. */
    public static Optional<Definition> recorded(String name, String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(new Definition(name, text));
    }

    /** The definition of one of ROS 2's standard types. */
    public static Optional<Definition> known(String name) {
        return StandardTypes.find(shortName(name)).map(fields -> new Definition(name, StandardTypes::find));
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

    String name() {
        return name;
    }

    List<MessageField> fieldsOf(String type) {
        return types.apply(type)
                .or(() -> StandardTypes.find(type))
                .or(() -> serviceEvent(type))
                .orElseThrow(() -> new MalformedMessageException("its definition lacks the type " + type));
    }

    static String shortName(String name) {
        return name.replaceFirst("/(msg|srv|action)/", "/");
    }

    private void read(String type, String path, CdrReader in, BiConsumer<String, Object> values, int depth) {
        var primitive = Primitive.named(type);
        if (primitive.isPresent()) {
            values.accept(path, primitive.get().read(in));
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
            for (int i = 0, count = field.count(in); i < count; i++) {
                read(
                        field.type(),
                        field.length() == MessageField.SINGLE ? inner : inner + "[" + i + "]",
                        in,
                        values,
                        depth + 1);
            }
        }
    }

    /** A recording of a service has only the service's definition, from which ROS 2 derives the event's. */
    private static Optional<List<MessageField>> serviceEvent(String type) {
        return Optional.of(type)
                .filter(event -> event.endsWith(EVENT))
                .map(event -> event.substring(0, event.length() - EVENT.length()))
                .map(service -> List.of(
                        new MessageField("service_msgs/ServiceEventInfo", "info", MessageField.SINGLE, 0),
                        new MessageField(service + "_Request", "request", MessageField.SEQUENCE, 0),
                        new MessageField(service + "_Response", "response", MessageField.SEQUENCE, 0)));
    }

    private static Function<String, Optional<List<MessageField>>> parsed(String name, String text) {
        var types = new HashMap<String, List<MessageField>>();
        for (String section : SEPARATOR.split(text, -1)) {
            var heading = HEADING.matcher(section);
            boolean headed = heading.lookingAt();
            String body = headed ? section.substring(heading.end()) : section;
            if (headed
                    ? heading.group(1).equals("IDL")
                    : body.lines().anyMatch(line -> line.matches("\\s*+module\\s++\\w++\\s*+(\\{.*)?"))) {
                IdlParser.parse(body, types);
            } else if (headed || !body.isBlank() || text.isBlank()) {
                MsgParser.parse(headed ? shortName(heading.group(2)) : name, body, types);
            }
        }
        return type -> Optional.ofNullable(types.get(type));
    }
}
