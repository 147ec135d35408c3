package org.hotlap.messages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The definitions of ROS 2's standard types, for bags that hold none. */
final class StandardTypes {
    private static final Map<String, List<MessageField>> TYPES = load();

    private StandardTypes() {}

    /** By {@code package/Type}. */
    static Optional<List<MessageField>> find(String type) {
        return Optional.ofNullable(TYPES.get(type));
    }

    private static Map<String, List<MessageField>> load() {
        var types = new HashMap<String, List<MessageField>>();
        try (var in = Objects.requireNonNull(StandardTypes.class.getResourceAsStream("/standard-types.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.contains(":") && !line.startsWith("#"))
                    .forEach(line -> {
                        var text = new StringBuilder();
                        for (String group :
                                line.substring(line.indexOf(':') + 1).split(";", -1)) {
                            var words = List.of(group.strip().split(" ", -1));
                            words.stream()
                                    .skip(1)
                                    .forEach(field -> text.append(words.get(0))
                                            .append(' ')
                                            .append(field)
                                            .append('\n'));
                        }
                        MsgParser.parse(line.substring(0, line.indexOf(':')), text.toString(), types);
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return types;
    }
}
