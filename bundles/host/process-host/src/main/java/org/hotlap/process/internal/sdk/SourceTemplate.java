package org.hotlap.process.internal.sdk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The fixed parts of a language's generated files, and the methods of its records. Each follows a line {@code ## NAME}. */
final class SourceTemplate {
    private final Map<String, String> sections = new HashMap<>();
    private final Set<String> keywords;

    SourceTemplate(String resource, String keywords) {
        this.keywords = Set.of(keywords.split(" ", -1));
        try (var bytes = Objects.requireNonNull(SourceTemplate.class.getResourceAsStream("/sdk/" + resource))) {
            for (String section : new String(bytes.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^## ", -1)) {
                String name = section.lines().findFirst().orElse("");
                sections.put(name, section.substring(name.length()).replaceFirst("^\n", ""));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if there is none of that name. */
    String section(String name) {
        return sections.getOrDefault(name, "");
    }

    /** A keyword of the language gains an underscore. */
    String identifier(String name) {
        return keywords.contains(name) ? name + "_" : name;
    }
}
