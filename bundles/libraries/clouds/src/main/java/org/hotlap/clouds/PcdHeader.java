package org.hotlap.clouds;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hotlap.api.BadInputException;

/**
 * The header of a PCD file.
 *
 * @param encoding the word after DATA
 * @param bodyStart the offset of the first byte after the header
 * @param bodyLine the number of the first line after it
 */
record PcdHeader(String origin, List<Field> fields, int points, String encoding, int bodyStart, int bodyLine) {
    static final Pattern SEPARATOR = Pattern.compile("[\\s;]+");

    private static final int LONGEST_BYTES = 1 << 16;
    private static final int MOST_VALUES_PER_FIELD = 4096;
    private static final Pattern FIELDS_LINE = Pattern.compile("(?im)^\\W{0,80}(FIELDS|COLUMNS)\\s");
    private static final Set<String> TYPES = Set.of("f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8");

    /**
     * One field of every point.
     *
     * @param type f, i or u, for a float, a signed or an unsigned integer
     * @param size of one value, in bytes
     * @param index how many values of a point come before it
     * @param offset how many bytes of a point come before it
     */
    record Field(String name, char type, int size, int count, int index, int offset) {}

    static boolean starts(byte[] bytes) {
        return FIELDS_LINE.matcher(text(bytes)).find();
    }

    static PcdHeader read(String origin, byte[] bytes) {
        String text = text(bytes);
        var entries = new Entries(origin);
        int start = 0;
        int line = 1;
        while (!entries.words.containsKey("data")) {
            if (start >= text.length()) {
                throw new BadInputException(origin + ": the PCD header has no DATA line. Save the file again.");
            }
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            entries.add(text.substring(start, end), line++);
            start = end + 1;
        }
        return new PcdHeader(
                origin,
                entries.fields(),
                entries.points(),
                entries.word("data", 0),
                Math.min(start, bytes.length),
                line);
    }

    int valuesPerPoint() {
        return fields.stream().mapToInt(Field::count).sum();
    }

    int bytesPerPoint() {
        return fields.stream().mapToInt(field -> field.size * field.count).sum();
    }

    /** The fields x, y and z, then the intensity if there is one. */
    List<Field> used() {
        var used = new ArrayList<Field>();
        for (String name : List.of("x", "y", "z")) {
            used.add(named(name)
                    .orElseThrow(() ->
                            new BadInputException(origin + ": FIELDS has no " + name + ". A cloud needs x, y and z.")));
        }
        IntensityScale.FIELD_NAMES.stream()
                .flatMap(name -> named(name).stream())
                .findFirst()
                .ifPresent(used::add);
        return used;
    }

    private Optional<Field> named(String name) {
        return fields.stream()
                .filter(field -> field.name.equals(name) && field.count > 0)
                .findFirst();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, LONGEST_BYTES), StandardCharsets.ISO_8859_1);
    }

    /** The header's lines, by their first word. */
    private static final class Entries {
        private final String origin;
        private final Map<String, List<String>> words = new HashMap<>();
        private final Map<String, Integer> lines = new HashMap<>();

        Entries(String origin) {
            this.origin = origin;
        }

        void add(String text, int line) {
            String plain = text.replaceAll("[^\\x00-\\x7F]", " ").strip().toLowerCase(Locale.ROOT);
            var all = List.of(SEPARATOR.split(plain, -1));
            String key = all.get(0).equals("columns") ? "fields" : all.get(0);
            words.put(key, all.subList(1, all.size()));
            lines.put(key, line);
        }

        List<Field> fields() {
            var fields = new ArrayList<Field>();
            int index = 0;
            int offset = 0;
            for (int i = 0; i < words.getOrDefault("fields", List.of()).size(); i++) {
                String type = words.containsKey("type") ? word("type", i) : "f";
                int size = words.containsKey("size") ? (int) number("size", i, 1, Long.BYTES) : Float.BYTES;
                int count = words.containsKey("count") ? (int) number("count", i, 0, MOST_VALUES_PER_FIELD) : 1;
                if (!TYPES.contains(type + size)) {
                    throw error("type", "has no such type as \"" + type + "\" of " + size + " bytes. Use F, I or U.");
                }
                fields.add(new Field(word("fields", i), type.charAt(0), size, count, index, offset));
                index += count;
                offset += size * count;
            }
            return fields;
        }

        int points() {
            long points = words.containsKey("points")
                    ? number("points", 0, 0, Long.MAX_VALUE)
                    : number("width", 0, 0, Integer.MAX_VALUE)
                            * (words.containsKey("height") ? number("height", 0, 0, Integer.MAX_VALUE) : 1);
            CloudFile.requireFew(origin, points);
            return (int) points;
        }

        String word(String key, int index) {
            var values = words.getOrDefault(key, List.of());
            if (index >= values.size()) {
                throw error(key, "is missing or has too few values. Save the file again.");
            }
            return values.get(index);
        }

        private long number(String key, int index, long least, long greatest) {
            String word = word(key, index);
            long number = word.matches("\\d{1,18}") ? Long.parseLong(word) : -1;
            if (number < least || number > greatest) {
                throw error(key, "cannot be \"" + word + "\". Correct the header.");
            }
            return number;
        }

        private BadInputException error(String key, String message) {
            String line = lines.containsKey(key) ? ":" + lines.get(key) : "";
            return new BadInputException(origin + line + ": " + key.toUpperCase(Locale.ROOT) + " " + message);
        }
    }
}
