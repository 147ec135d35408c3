package org.hotlap.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;

/** Builds the nodes of one YAML or JSON document from its tokens. What an alias repeats counts towards the limits. */
final class DocumentParser {
    static final int MAX_MEBIBYTES = 2;

    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 200_000;
    private static final int MAX_CHARACTERS = 32 << 20;
    private static final int LONGEST_KEY = 1024;
    private static final String MERGE = "<<";
    private static final Pattern JSON_START = Pattern.compile("\\s*+[{/]");

    /** Text from a web page has no-break spaces where it is indented and after its punctuation. */
    private static final Pattern PASTED_SPACE = Pattern.compile("(?m)(?<=^|[ :,\\-\u00A0])\u00A0");

    private final Supplier<Token> tokens;
    private final String source;
    private final Map<String, Node> anchors = new HashMap<>();
    private int values;
    private long characters;

    private DocumentParser(Supplier<Token> tokens, String source) {
        this.tokens = tokens;
        this.source = source;
    }

    static Node parse(String text, String source) {
        boolean json = JSON_START.matcher(text).lookingAt()
                && source.toLowerCase(Locale.ROOT).endsWith("json");
        String plain = PASTED_SPACE.matcher(text).replaceAll(" ");
        return new DocumentParser(json ? new JsonTokens(plain, source) : new YamlTokens(plain, source), source)
                .document();
    }

    private Node document() {
        var first = tokens.get();
        if (isNothing(first)) {
            throw new BadInputException(source + ": the file is empty.");
        }
        var root = value(first, "", first.line(), 0);
        for (var next = tokens.get(); next.kind() != Token.Kind.END_OF_FILE; next = tokens.get()) {
            if (!isNothing(next)) {
                throw error(next.line(), "a second document starts here. Keep one to a file.");
            }
        }
        return root;
    }

    private Node value(Token token, String path, int line, int depth) {
        if (token.kind() == Token.Kind.ALIAS) {
            var original = anchors.get(token.anchor());
            if (original == null) {
                throw error(
                        token.line(), "no finished value above is marked &" + token.anchor() + ". Correct the alias.");
            }
            admitAgain(original, token.line(), depth);
            return original;
        }
        if (token.text().indexOf(0) >= 0) {
            throw error(token.line(), "a value holds the character NUL, which no name or path can. Remove it.");
        }
        admit(token.text().length() + path.length(), token.line(), depth);
        Node.Content content = switch (token.kind()) {
            case MAPPING -> mapping(path, depth);
            case LIST -> sequence(path, depth);
            default -> new Node.Scalar(token.text());
        };
        var node = new Node(source, line, path, content);
        if (token.anchor() != null) {
            anchors.put(token.anchor(), node);
        }
        return node;
    }

    /** Keys that this mapping lacks are taken from the mappings under {@code <<}. */
    private Node.Mapping mapping(String path, int depth) {
        var entries = new LinkedHashMap<String, Node>();
        for (var token = tokens.get(); token.kind() != Token.Kind.END; token = tokens.get()) {
            String key = token.text().strip().toLowerCase(Locale.ROOT);
            if (token.kind() != Token.Kind.SCALAR || key.length() > LONGEST_KEY) {
                throw error(token.line(), "expected a key here, as in \"key: value\".");
            } else if (entries.containsKey(key)) {
                throw error(token.line(), "the key \"" + key + "\" appears twice. Remove one.");
            }
            entries.put(key, value(tokens.get(), path.isEmpty() ? key : path + "." + key, token.line(), depth + 1));
        }
        Stream.ofNullable(entries.remove(MERGE))
                .flatMap(merged -> merged.items().stream())
                .forEach(merged -> merged.entries().forEach(entries::putIfAbsent));
        return new Node.Mapping(entries);
    }

    private Node.Sequence sequence(String path, int depth) {
        var items = new ArrayList<Node>();
        for (var token = tokens.get(); token.kind() != Token.Kind.END; token = tokens.get()) {
            items.add(value(token, path + "[" + items.size() + "]", token.line(), depth + 1));
        }
        return new Node.Sequence(items);
    }

    private void admitAgain(Node node, int line, int depth) {
        var inner = node.isMapping() ? node.entries().values() : node.isList() ? node.items() : List.<Node>of();
        admit(node.isScalar() ? node.text().length() : 0, line, depth);
        inner.forEach(part -> admitAgain(part, line, depth + 1));
    }

    private void admit(int length, int line, int depth) {
        characters += length;
        if (depth > MAX_DEPTH || ++values > MAX_VALUES || characters > MAX_CHARACTERS) {
            throw error(
                    line,
                    "past the limit of " + MAX_DEPTH + " levels of nesting, " + MAX_VALUES + " values or "
                            + (MAX_CHARACTERS >> 20) + " MiB with aliases written out.");
        }
    }

    private static boolean isNothing(Token token) {
        return token.kind() == Token.Kind.END_OF_FILE
                || (token.kind() == Token.Kind.SCALAR && token.text().isEmpty());
    }

    private BadInputException error(int line, String message) {
        return new BadInputException(source + ":" + line + ": " + message);
    }
}
