package org.hotlap.profile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;

/**
 * Values that replace a profile's.
 *
 * @param values by the profile's key, for all cars; paths in them are relative to the working directory
 * @param edits made in order, as if in the file
 */
public record Overrides(Map<String, Node> values, List<Edit> edits) {
    public static final Overrides NONE = new Overrides(Map.of(), List.of());

    public Overrides {
        values = Map.copyOf(values);
        edits = List.copyOf(edits);
    }

    /** With options for reading the track, by their keys under {@code track}. */
    public Overrides withTrack(Map<String, Node> options) {
        var more = new HashMap<>(values);
        options.forEach((key, value) -> more.put("track." + key, value));
        return new Overrides(more, edits);
    }

    /** With the value of an option, if it was given: a plain word, or YAML in braces or brackets. */
    public Overrides with(String key, String option, @Nullable String text) {
        return text == null ? this : with(key, Edit.value(text, option));
    }

    /** With the values of options that are named after their keys. */
    public Overrides withOptions(Map<String, String> texts) {
        var more = new HashMap<>(values);
        texts.forEach((key, text) -> more.put(key, Edit.value(text, "--" + key)));
        return new Overrides(more, edits);
    }

    /** With further edits, each as {@code PATH=VALUE}. */
    public Overrides withEdits(List<String> texts) {
        return new Overrides(
                values,
                Stream.concat(edits.stream(), texts.stream().map(Edit::parse)).toList());
    }

    Overrides with(String key, Node value) {
        var more = new HashMap<>(values);
        more.put(key, value);
        return new Overrides(more, edits);
    }
}
