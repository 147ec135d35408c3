package org.hotlap.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;

/** JSON, with the comments and trailing commas that people write. NaN is let through, to be refused with its key. */
final class JsonTokens implements Supplier<Token> {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final String source;

    JsonTokens(String text, String source) {
        this.source = source;
        try {
            parser = LENIENT.createParser(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Token get() {
        try {
            var token = parser.nextToken();
            var kind = token == null
                    ? Token.Kind.END_OF_FILE
                    : switch (token) {
                        case START_OBJECT -> Token.Kind.MAPPING;
                        case START_ARRAY -> Token.Kind.LIST;
                        case END_OBJECT, END_ARRAY -> Token.Kind.END;
                        default -> Token.Kind.SCALAR;
                    };
            String text = kind == Token.Kind.SCALAR && token != JsonToken.VALUE_NULL ? parser.getText() : "";
            return new Token(kind, text, parser.currentTokenLocation().getLineNr(), null);
        } catch (JsonProcessingException e) {
            int line = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation())
                    .getLineNr();
            throw Token.invalid(source + ":" + line, "JSON", e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
