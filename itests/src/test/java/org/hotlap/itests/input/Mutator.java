package org.hotlap.itests.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file in a few places, by its words and lines more often than by its bytes, so that much of it still reads. */
final class Mutator {
    private static final Pattern WORD = Pattern.compile("[\\w.+-]+");
    private static final List<String> AWKWARD = List.of(
            "",
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "0.5",
            "90",
            "180",
            "1e-9",
            "1e-320",
            "1e5",
            "1e9",
            "1e308",
            "-1e308",
            "1e999",
            "NaN",
            "255",
            "65536",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999",
            "1,5",
            "null",
            "none",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[{}]",
            "{use: x}",
            "*car",
            "*x",
            "&x",
            "<<",
            "!!binary x",
            "? x",
            "\"\\0\"",
            "\"",
            "'",
            "#",
            ",",
            ".",
            "..",
            "/",
            "%s",
            "\u0000",
            "\u00FF\u00FE",
            "\n",
            "\t");
    private static final int MOST_CHANGES = 4;

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    String mutate(List<String> samples) {
        String text = pick(samples);
        for (int changes = 1 + random.nextInt(1 + random.nextInt(MOST_CHANGES));
                changes > 0 && !text.isEmpty();
                changes--) {
            text = change(text);
        }
        return text;
    }

    private String change(String text) {
        int place = random.nextInt(text.length());
        var words = WORD.matcher(text).results().toList();
        return switch (words.isEmpty() ? 0 : random.nextInt(10)) {
            case 0 -> text.substring(0, place) + (char) random.nextInt(256) + text.substring(place + 1);
            case 1 ->
                text.substring(0, place)
                        + text.substring(Math.min(text.length(), place + 1 + random.nextInt(1 << random.nextInt(12))));
            case 2, 3 -> moveLines(text);
            case 4 -> text.replace(pick(words).group(), pick(AWKWARD));
            case 5, 6 -> replace(text, pick(words), pick(words).group());
            default -> replace(text, pick(words), pick(AWKWARD));
        };
    }

    private String moveLines(String text) {
        var lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int one = random.nextInt(lines.size());
        int other = random.nextInt(lines.size());
        var stretch = lines.subList(Math.min(one, other), Math.max(one, other));
        switch (random.nextInt(5)) {
            case 0 -> lines.add(one, lines.get(other));
            case 1 -> Collections.swap(lines, one, other);
            case 2 -> Collections.reverse(stretch);
            case 3 -> stretch.clear();
            default -> lines.remove(one);
        }
        return String.join("\n", lines);
    }

    private static String replace(String text, MatchResult word, String other) {
        return text.substring(0, word.start()) + other + text.substring(word.end());
    }

    private <T> T pick(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }
}
