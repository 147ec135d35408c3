package org.hotlap.profile;

import java.util.HashMap;
import java.util.Map;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;

/**
 * Values that replace a profile's, for all cars. Paths in them are relative to the working directory.
 *
 * @param values by the profile's key
 */
public record Overrides(Map<String, Node> values) {
    public static final Overrides NONE = new Overrides(Map.of());

    public Overrides {
        values = Map.copyOf(values);
    }

    /** With options for reading the track, by their keys under {@code track}. */
    public Overrides withTrack(Map<String, Node> options) {
        var more = new HashMap<>(values);
        options.forEach((key, value) -> more.put("track." + key, value));
        return new Overrides(more);
    }

    /** With the value of an option, if it was given: a plain word, or YAML in braces or brackets. */
    public Overrides with(String key, String option, @Nullable String text) {
        if (text == null) {
            return this;
        }
        var more = new HashMap<>(values);
        more.put(key, text.matches("(?s)\\s*(\\{.*}|\\[.*])\\s*") ? Node.parse(text, option) : Node.of(text, option));
        return new Overrides(more);
    }
}
