package org.hotlap.files;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML, from SnakeYAML's events. Tags are ignored, so a document cannot instantiate a class. */
final class YamlTokens implements Supplier<Token> {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final StreamReader reader;
    private final ParserImpl parser;
    private final String source;

    YamlTokens(String text, String source) {
        this.source = source;
        reader = new StreamReader(text);
        parser = new ParserImpl(reader, new LoaderOptions());
    }

    @Override
    public Token get() {
        try {
            var token = token(parser.getEvent());
            while (token.isEmpty()) {
                token = token(parser.getEvent());
            }
            return token.get();
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null
                    ? reader.getLine()
                    : e.getProblemMark().getLine();
            throw Token.invalid(source + ":" + (line + 1), "YAML", String.valueOf(e.getProblem()), e);
        } catch (YAMLException | IllegalArgumentException e) {
            throw Token.invalid(source + ":" + (reader.getLine() + 1), "YAML", String.valueOf(e.getMessage()), e);
        }
    }

    private static Optional<Token> token(Event event) {
        var kind = switch (event.getEventId()) {
            case MappingStart -> Token.Kind.MAPPING;
            case SequenceStart -> Token.Kind.LIST;
            case MappingEnd, SequenceEnd -> Token.Kind.END;
            case Scalar -> Token.Kind.SCALAR;
            case Alias -> Token.Kind.ALIAS;
            case StreamEnd -> Token.Kind.END_OF_FILE;
            default -> null;
        };
        String text = event instanceof ScalarEvent scalar && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))
                ? scalar.getValue()
                : "";
        String anchor = event instanceof NodeEvent node ? node.getAnchor() : null;
        return Optional.ofNullable(kind)
                .map(known -> new Token(known, text, event.getStartMark().getLine() + 1, anchor));
    }
}
