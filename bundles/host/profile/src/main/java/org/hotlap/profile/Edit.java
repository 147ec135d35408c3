package org.hotlap.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;

/**
 * A new value for one place in a profile.
 *
 * @param path keys, and for a list an item's index or name: {@code cars[0].planner} and {@code cars.red.planner}
 */
public record Edit(List<String> path, Node value) {
    private static final Pattern BETWEEN_STEPS = Pattern.compile("]?\\.|]?\\[");
    private static final int MAX_STEPS = 16;

    /** Reads {@code PATH=VALUE}. */
    static Edit parse(String text) {
        int equals = text.indexOf('=');
        String place = text.substring(0, Math.max(0, equals)).strip();
        var path = BETWEEN_STEPS
                .splitAsStream(place.toLowerCase(Locale.ROOT).replaceFirst("]$", ""))
                .map(String::strip)
                .toList();
        if (path.isEmpty() || path.contains("") || path.size() > MAX_STEPS) {
            throw new BadInputException(
                    "--set: \"" + text + "\" is not PATH=VALUE. Write it as in cars[0].speed_limit_mps=60.");
        }
        return new Edit(path, value(text.substring(equals + 1), "--set " + place));
    }

    /** A plain word, or YAML in braces or brackets. */
    static Node value(String text, String option) {
        return text.matches("(?s)\\s*(\\{.*}|\\[.*])\\s*") ? Node.parse(text, option) : Node.of(text, option);
    }

    /** What becomes of the value that the path's first {@code depth} steps lead to. */
    Node apply(Optional<Node> present, int depth) {
        if (depth == path.size()) {
            return value;
        }
        String step = path.get(depth);
        if (present.filter(Node::isList).isPresent()) {
            var items = new ArrayList<>(present.get().items());
            int index = indexIn(items, step);
            items.set(index, apply(Optional.of(items.get(index)), depth + 1));
            return present.get().replacedBy(items);
        }
        var mapping = spelledOut(present, path.get(depth - 1));
        return mapping.with(step, apply(mapping.find(step), depth + 1));
    }

    /** The place in a list of the item with this index, counted from 0, or this name. */
    int indexIn(List<Node> items, String step) {
        var names = items.stream().map(Edit::nameOf).toList();
        if (names.contains(step)) {
            return names.indexOf(step);
        } else if (step.matches("\\d{1,6}") && Integer.parseInt(step) < items.size()) {
            return Integer.parseInt(step);
        }
        throw value.error("the list has no item \"" + step + "\". It has " + items.size() + ", counted from 0. "
                + Spelling.advice(
                        step,
                        "Named",
                        names.stream().filter(name -> !name.isEmpty()).toList()));
    }

    private static String nameOf(Node item) {
        var name = item.isMapping() ? item.find("name").or(() -> item.find("use")) : Optional.of(item);
        return name.filter(node -> !node.isList()).map(Node::word).orElse("");
    }

    /** A name, or a key's default, in the long form that can take further keys. */
    private Node spelledOut(Optional<Node> present, String key) {
        if (present.filter(Node::isMapping).isPresent()) {
            return present.get();
        }

        return present.or(() -> usual(key).map(name -> Node.of(name, key)))
                .map(name -> name.replacedBy(Map.of(keyOfName(key), name)))
                .orElseGet(() -> value.replacedBy(Map.of()));
    }

    /** The key that holds the name in the long form of a key's value. */
    static String keyOfName(String key) {
        return switch (key) {
            case "car" -> "base";
            case "believed" -> "car";
            default -> "use";
        };
    }

    private static Optional<String> usual(String key) {
        return Optional.ofNullable(
                switch (key) {
                    case "car" -> "av21";
                    case "track" -> "ims";
                    default ->
                        Slot.withKey(key)
                                .map(Slot::standard)
                                .filter(name -> !name.equals(Slot.TRUTH))
                                .orElse(null);
                });
    }
}
