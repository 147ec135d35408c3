package org.hotlap.profile.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;

/** Writes a profile as YAML that reads back as the same values. */
public final class ProfileYaml {
    private static final int LONGEST_FLOW = 90;
    private static final int COMMENT_COLUMN = 48;
    private static final Pattern PLAIN = Pattern.compile("-?[\\w./][\\w./@+-]*");

    private final boolean withOrigins;
    private final StringBuilder text = new StringBuilder();

    private ProfileYaml(Node document, boolean withOrigins) {
        this.withOrigins = withOrigins;
        block(document, "", "");
    }

    public static String of(Node document) {
        return new ProfileYaml(document, false).text.toString();
    }

    /** With a comment on each line that says where its values come from. */
    public static String withOrigins(Node document) {
        return new ProfileYaml(document, true).text.toString();
    }

    /** A value on one line. */
    public static String flow(Node value) {
        if (value.isMapping()) {
            return value.entries().entrySet().stream()
                    .map(entry -> quoted(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.isList()
                ? value.items().stream().map(ProfileYaml::flow).collect(Collectors.joining(", ", "[", "]"))
                : quoted(value.text());
    }

    /** The single values and empty collections of a document, by their paths as {@code --set} takes them. */
    public static Map<String, Node> leaves(Node document) {
        var leaves = new LinkedHashMap<String, Node>();
        collect(document, "", leaves);
        return leaves;
    }

    private static void collect(Node value, String path, Map<String, Node> leaves) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (isLeaf(value)) {
            leaves.put(path, value);
        } else if (value.isMapping()) {
            value.entries().forEach((key, inner) -> collect(inner, prefix + key, leaves));
        } else {
            var items = value.items();
            for (int i = 0; i < items.size(); i++) {
                var name = Optional.of(items.get(i))
                        .filter(item -> path.endsWith("cars") && item.isMapping())
                        .flatMap(item -> item.find("name"));
                collect(items.get(i), name.isPresent() ? prefix + name.get().text() : path + "[" + i + "]", leaves);
            }
        }
    }

    private static boolean isLeaf(Node value) {
        return value.isMapping()
                ? value.entries().isEmpty()
                : !value.isList() || value.items().isEmpty();
    }

    /** The first line starts with {@code lead}, which holds the dash of a list's item. */
    private void block(Node value, String lead, String indent) {
        if (value.isMapping()) {
            String start = lead;
            for (var entry : value.entries().entrySet()) {
                String key = start + quoted(entry.getKey()) + ":";
                if (!line(key + " ", entry.getValue())) {
                    text.append(key).append('\n');
                    block(entry.getValue(), indent + "  ", indent + "  ");
                }
                start = indent;
            }
            return;
        }
        for (var item : value.items()) {
            if (!line(indent + "- ", item)) {
                text.append(item.isList() ? indent + "-\n" : "");
                block(item, indent + "- ", indent + "  ");
            }
        }
    }

    /** Writes a value on one line, if it fits there. */
    private boolean line(String start, Node value) {
        var origins =
                leaves(value).values().stream().map(Node::origin).distinct().toList();
        String line = start + flow(value);
        if (!isLeaf(value) && (line.length() > LONGEST_FLOW || (withOrigins && origins.size() > 1))) {
            return false;
        }
        text.append(line);
        if (withOrigins) {
            text.append(" ".repeat(Math.max(2, COMMENT_COLUMN - line.length())))
                    .append("# ")
                    .append(origins.get(0).replaceAll("\\R", " "));
        }
        text.append('\n');
        return true;
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null") ? text : Json.write(text);
    }
}
