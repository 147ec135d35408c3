package org.hotlap.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hotlap.api.BadInputException;

/**
 * A value in a YAML or JSON document with its position, so that every error names file, line and key. Keys
 * and keywords are read in any letter case, and a key that is blank or null counts as absent unless {@link #allowOnly} refuses it.
 */
public final class Node {
    private final String source;
    private final int line;
    private final String path;
    private final Content content;

    sealed interface Content {}

    record Scalar(String text) implements Content {}

    record Sequence(List<Node> items) implements Content {}

    record Mapping(Map<String, Node> entries) implements Content {}

    Node(String source, int line, String path, Content content) {
        this.source = source;
        this.line = line;
        this.path = path;
        this.content = content;
    }

    /** Reads a file. */
    public static Node read(Path file) {
        return parse(TextFile.read(file, DocumentParser.MAX_MEBIBYTES), file.toString());
    }

    /** Reads a text; {@code source} is what messages call it. */
    public static Node parse(String text, String source) {
        return DocumentParser.parse(text, source);
    }

    /** A value that was typed outside any file, such as that of the option {@code source}. */
    public static Node of(String text, String source) {
        return new Node(source, 0, "", new Scalar(text));
    }

    /** A mapping with this value's position. */
    public Node replacedBy(Map<String, Node> entries) {
        return new Node(source, line, path, new Mapping(new LinkedHashMap<>(entries)));
    }

    /** A single value with this one's position. */
    public Node replacedBy(String text) {
        return new Node(source, line, path, new Scalar(text));
    }

    /** A list with this value's position. */
    public Node replacedBy(List<Node> items) {
        return new Node(source, line, path, new Sequence(List.copyOf(items)));
    }

    /** This mapping with a key added or given another value. */
    public Node with(String key, Node value) {
        var entries = new LinkedHashMap<>(entries());
        entries.put(key, value);
        return replacedBy(entries);
    }

    /** This value with the text of every single value in it changed. */
    public Node withTexts(UnaryOperator<String> change) {
        if (isMapping()) {
            var entries = new LinkedHashMap<>(entries());
            entries.replaceAll((key, value) -> value.withTexts(change));
            return replacedBy(entries);
        }
        return isList()
                ? replacedBy(
                        items().stream().map(item -> item.withTexts(change)).toList())
                : replacedBy(change.apply(text()));
    }

    /** The file and line, or the option, that this value comes from. */
    public String origin() {
        return source + (line > 0 ? ":" + line : "");
    }

    /** An error at this value, to be thrown. */
    public BadInputException error(String message) {
        return new BadInputException(origin() + ": " + (path.isEmpty() ? "" : path + ": ") + message);
    }

    /** Does some work with this value, and adds this value's file, line and key to any error from it. */
    public <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public boolean isMapping() {
        return content instanceof Mapping;
    }

    public boolean isList() {
        return content instanceof Sequence;
    }

    /** Whether it is a single value: neither a list nor a mapping. */
    public boolean isScalar() {
        return content instanceof Scalar;
    }

    private boolean isBlank() {
        return content instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /** The keys, in lower case, with their values, in the document's order. */
    public Map<String, Node> entries() {
        if (content instanceof Mapping mapping) {
            return Collections.unmodifiableMap(mapping.entries());
        }
        throw error("expected keys with values, as in \"key: value\".");
    }

    /** Refuses every key but these, and any that is left blank. */
    public void allowOnly(Collection<String> keys) {
        entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error("no such key. " + Spelling.advice(key, "Known", keys));
            }
            if (value.isBlank()) {
                throw value.error("the value is missing. Write one, or remove the key.");
            }
        });
    }

    /** Refuses every key but these. */
    public void allowOnly(String... keys) {
        allowOnly(List.of(keys));
    }

    /** Refuses a document whose {@code format} is later than this program reads. One without the key is of format 1. */
    public void requireFormat(int newest) {
        find("format").ifPresent(format -> {
            if (format.integer(1, Integer.MAX_VALUE) > newest) {
                throw format.error("this version of Hotlap reads formats up to " + newest + ". Use a newer Hotlap.");
            }
        });
    }

    /** The value of a key that may be absent. */
    public Optional<Node> find(String key) {
        return Optional.ofNullable(entries().get(key)).filter(value -> !value.isBlank());
    }

    /** The value of a key that must be there. */
    public Node get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing. Add it."));
    }

    /** The items of a list; any other value stands for a list of itself. */
    public List<Node> items() {
        return content instanceof Sequence sequence ? List.copyOf(sequence.items()) : List.of(this);
    }

    /** A single value, as it was written. */
    public String text() {
        if (content instanceof Scalar scalar) {
            return scalar.text();
        }
        throw error("expected a single value, not " + (isList() ? "a list." : "keys with values."));
    }

    /** A single value in lower case, for looking up a name. */
    public String word() {
        return text().replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** The one of several things whose name this is. */
    public <T> T oneOf(Collection<T> things, Function<T, String> name) {
        var names = things.stream().map(name).toList();
        return things.stream()
                .filter(thing -> name.apply(thing).equals(word()))
                .findFirst()
                .orElseThrow(
                        () -> error("\"" + text() + "\" is not known. " + Spelling.advice(word(), "Known", names)));
    }

    /** A number within bounds. */
    public double number(double min, double max) {
        if (Numerals.isAmbiguous(text())) {
            throw error("\"" + text() + "\" is ambiguous. Write " + text().replace(',', '.') + " or "
                    + text().replace(",", "") + ".");
        }
        double value = Numerals.parse(text(), ',')
                .orElseThrow(() -> error("\"" + text() + "\" is not a number. Write digits alone, without a unit."));
        if (value < min || value > max) {
            throw error(text() + " is out of range. Use " + Numerals.show(min) + " to " + Numerals.show(max) + ".");
        }
        return value;
    }

    /** A whole number within bounds. */
    public int integer(int min, int max) {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw error(text() + " is not a whole number.");
        }
        return (int) value;
    }

    /** Yes or no. */
    public boolean flag() {
        return switch (word()) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error("\"" + text() + "\" is neither true nor false.");
        };
    }

    /** The value as plain maps, lists and strings, which read back as the same value when written as JSON. */
    public Object plain() {
        if (isMapping()) {
            var plain = new LinkedHashMap<String, Object>();
            entries().forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }
        return isList() ? items().stream().map(Node::plain).toList() : text();
    }
}
