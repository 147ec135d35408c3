package org.hotlap.cli;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows in columns, for a terminal. */
public final class TextTable {
    private TextTable() {}

    /** The headings and then the rows. Columns are set to the left or the right by their heading. */
    public static List<String> lines(List<String> headings, List<List<String>> rows, Predicate<String> toTheLeft) {
        var all = Stream.concat(Stream.of(headings), rows.stream()).toList();
        String layout = IntStream.range(0, headings.size())
                .mapToObj(column -> "%" + (toTheLeft.test(headings.get(column)) ? "-" : "")
                        + all.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max) + "s")
                .collect(Collectors.joining("  "));
        return all.stream()
                .map(row -> String.format(layout, row.toArray()).stripTrailing())
                .toList();
    }

    /** The same as one text, with every line indented and ended. */
    public static String indented(List<String> headings, List<List<String>> rows, Predicate<String> toTheLeft) {
        return lines(headings, rows, toTheLeft).stream()
                .map(line -> "  " + line + "\n")
                .collect(Collectors.joining());
    }
}
