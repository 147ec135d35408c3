package org.hotlap.perception.yolo.internal;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the metadata {@code names}, which is a Python dictionary or list of strings, or the same in JSON. */
final class ClassNames {
    private static final Pattern ENTRY = Pattern.compile(
            "(?:['\"]?(\\d{1,6})['\"]?\\s*:\\s*)?(?:'((?:[^'\\\\]|\\\\.)*+)'|\"((?:[^\"\\\\]|\\\\.)*+)\")");

    private ClassNames() {}

    /** The names in the order of their indices. */
    static List<String> parse(String literal) {
        var names = new TreeMap<Integer, String>();
        var entry = ENTRY.matcher(literal);
        while (entry.find()) {
            String quoted = Objects.requireNonNullElse(entry.group(2), entry.group(3));
            int index = entry.group(1) == null ? names.size() : Integer.parseInt(entry.group(1));
            names.put(index, quoted.replaceAll("\\\\(['\"\\\\])", "$1"));
        }
        return List.copyOf(names.values());
    }
}
