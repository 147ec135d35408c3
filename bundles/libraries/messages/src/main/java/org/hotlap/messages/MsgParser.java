package org.hotlap.messages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotlap.files.Numerals;

/** Reads the text of a {@code .msg} or {@code .srv} file. */
final class MsgParser {
    private static final Pattern FIELD =
            Pattern.compile("([\\w/]++)(?:<=\\d++)?(\\[(<=)?(\\d{0,9})])?\\s++(\\w++)(\\s*+=)?\\s*+([^\\s#]*+).*");

    private MsgParser() {}

    /** Adds the type, or a service's request and response. */
    static void parse(String name, String text, Map<String, List<MessageField>> types) {
        String[] parts = text.split("(?m)^[ \\t]*+---[ \\t]*+$", -1);
        if (parts.length > 2) {
            throw new MalformedMessageException("its type is an action, which is not read");
        }
        String service = name.replaceFirst("_(Event|Request|Response)$", "");
        for (int i = 0; i < parts.length; i++) {
            types.put(
                    parts.length == 1 ? name : service + (i == 0 ? "_Request" : "_Response"),
                    parts[i].lines()
                            .map(line -> line.replace('\u00A0', ' ').strip())
                            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                            .flatMap(line -> field(line, name).stream())
                            .toList());
        }
    }

    private static Optional<MessageField> field(String line, String owner) {
        var match = FIELD.matcher(line);
        if (!match.matches()) {
            throw new MalformedMessageException(
                    "its definition has a line that is no field: " + line.substring(0, Math.min(line.length(), 80)));
        }
        if (match.group(6) != null) {
            return Optional.empty();
        }
        int length = match.group(2) == null
                ? MessageField.SINGLE
                : match.group(3) != null || match.group(4).isEmpty()
                        ? MessageField.SEQUENCE
                        : Integer.parseInt(match.group(4));
        double defaultValue = match.group(7).equalsIgnoreCase("true")
                ? 1
                : Numerals.parse(match.group(7), '.').orElse(0);
        return Optional.of(new MessageField(type(match.group(1), owner), match.group(5), length, defaultValue));
    }

    private static String type(String written, String owner) {
        if (Primitive.named(written).isPresent() || written.contains("/")) {
            return Definition.shortName(written);
        }
        return written.equals("Header") ? "std_msgs/Header" : owner.substring(0, owner.indexOf('/') + 1) + written;
    }
}
