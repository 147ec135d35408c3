package org.hotlap.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import org.hotlap.api.BadInputException;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Builds the nodes of one YAML or JSON document from Jackson's tokens. */
final class DocumentParser {
    static final int MAX_MEBIBYTES = 2;
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 200_000;

    private final JsonParser tokens;
    private final String source;
    private int values;

    private DocumentParser(JsonParser tokens, String source) {
        this.tokens = tokens;
        this.source = source;
    }

    static Node parse(String text, String source) {
        boolean json = text.stripLeading().startsWith("{")
                && source.toLowerCase(Locale.ROOT).endsWith(".json");
        var factory = json
                ? JsonFactory.builder()
                        .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                        .build()
                : new YAMLAnchorReplayingFactory();
        try (var tokens = factory.createParser(text)) {
            return new DocumentParser(tokens, source).document();
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            String problem = e.getOriginalMessage().lines().findFirst().orElse("");
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                line = marked.getProblemMark().getLine() + 1;
                problem = marked.getProblem();
            }
            throw new BadInputException(
                    source + ":" + line + ": not valid " + (json ? "JSON" : "YAML") + ": " + problem
                            + ". Check the indentation, quotes and brackets there.",
                    e);
        } catch (IOException e) {
            throw new BadInputException(source + ": cannot be read: " + TextFile.cause(e) + ".", e);
        }
    }

    private Node document() throws IOException {
        if (tokens.nextToken() == null || isEmpty()) {
            throw new BadInputException(source + ": the file is empty.");
        }
        var root = value("", line(), 0);
        if (tokens.nextToken() != null && !isEmpty()) {
            throw error("a second document starts here. Keep one to a file.");
        }
        return root;
    }

    private Node value(String path, int line, int depth) throws IOException {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw error("past the limit of " + MAX_DEPTH + " levels of nesting or " + MAX_VALUES + " values.");
        }
        Node.Content content = switch (tokens.currentToken()) {
            case START_OBJECT -> mapping(path, depth);
            case START_ARRAY -> sequence(path, depth);
            default -> new Node.Scalar(tokens.getText());
        };
        return new Node(source, line, path, content);
    }

    private Node.Mapping mapping(String path, int depth) throws IOException {
        var entries = new LinkedHashMap<String, Node>();
        while (tokens.nextToken() == JsonToken.FIELD_NAME) {
            String key = tokens.currentName().strip().toLowerCase(Locale.ROOT);
            int line = line();
            if (entries.containsKey(key)) {
                throw error("the key \"" + key + "\" stands twice. Remove one.");
            }
            tokens.nextToken();
            if (!isNull()) {
                entries.put(key, value(path.isEmpty() ? key : path + "." + key, line, depth + 1));
            }
        }
        return new Node.Mapping(entries);
    }

    private Node.Sequence sequence(String path, int depth) throws IOException {
        var items = new ArrayList<Node>();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(path + "[" + items.size() + "]", line(), depth + 1));
        }
        return new Node.Sequence(items);
    }

    private boolean isEmpty() throws IOException {
        return tokens.currentToken() == JsonToken.VALUE_NULL || tokens.getText().isEmpty();
    }

    /** A null that is spelt out says that there is no value. A blank may be one that was forgotten. */
    private boolean isNull() throws IOException {
        return tokens.currentToken() == JsonToken.VALUE_NULL
                && !tokens.getText().isEmpty();
    }

    private int line() {
        return tokens.currentTokenLocation().getLineNr();
    }

    private BadInputException error(String message) {
        return new BadInputException(source + ":" + line() + ": " + message);
    }
}
