package org.hotlap.files.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;

/**
 * The header and the data rows of a text, found among its titles, comments and blank lines.
 *
 * @param header empty if there is none
 */
record Sheet(CsvDialect dialect, List<String> header, List<Row> rows) {
    private static final int SAMPLED_LINES = 60;
    private static final int ROWS_BELOW_NAMES = 3;
    private static final int MAX_LINES = 1_000_000;
    private static final int LONGEST_LINE = 100_000;

    /** A first cell such as #REF! or #N/A, which starts like a comment. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\"?#([A-Z/0]+[!?]|N/A)\"?[,;|\\s]");

    /** A line of the file, numbered from 1. */
    record Row(int line, String text) {
        boolean isComment() {
            return (text.startsWith("#") || text.startsWith("//") || text.startsWith("%") || text.startsWith("\"#"))
                    && !SPREADSHEET_ERROR.matcher(text).lookingAt();
        }
    }

    static Sheet of(String text, String source) {
        requireBounded(text, source);
        var all = new ArrayList<Row>();
        int number = 0;
        for (String line :
                Normalizer.normalize(text, Normalizer.Form.NFKC).lines().toList()) {
            number++;
            if (line.chars().anyMatch(c -> c > ' ' && ",;|\"".indexOf(c) < 0)) {
                all.add(new Row(number, line.stripLeading().startsWith("#") ? line.stripLeading() : line));
            }
        }
        var sample = sample(all.stream().filter(row -> !row.isComment()).toList());
        var dialect = CsvDialect.of(sample);
        int[] counts = sample.stream()
                .mapToInt(line -> dialect.countNumbers(dialect.cells(line)))
                .sorted()
                .toArray();
        if (counts.length == 0 || counts[counts.length - 1] < 2) {
            throw new BadInputException(source + ": no table of numbers was found. Save it as text with one row to a"
                    + " line, and commas, semicolons, tabs or spaces between the cells.");
        }
        return around(all, dialect, Math.max(2, counts[counts.length / 2] / 2 + 1));
    }

    /** Before anything is kept, since a row or a cell takes many times the memory of its text. */
    private static void requireBounded(String text, String source) {
        int number = 0;
        for (var lines = text.lines().iterator(); lines.hasNext(); ) {
            if (lines.next().length() > LONGEST_LINE || number == MAX_LINES) {
                throw new BadInputException(source + ":" + (number + 1) + ": past the limit of " + MAX_LINES
                        + " lines of " + LONGEST_LINE + " characters. Cut it down.");
            }
            number++;
        }
    }

    private static Sheet around(List<Row> all, CsvDialect dialect, int leastNumbers) {
        Predicate<Row> isData =
                row -> !row.isComment() && dialect.countNumbers(dialect.cells(row.text())) >= leastNumbers;
        int first = 0;
        while (!isData.test(all.get(first))) {
            first++;
        }
        int width = dialect.cells(all.get(first).text()).size();
        // A damaged first row is still a row, so that it is reported and not taken for a title.
        while (first > 0 && isDamaged(all.get(first - 1), dialect, width)) {
            first--;
        }
        int end = all.size();
        while (dialect.countNumbers(dialect.cells(all.get(end - 1).text())) == 0) {
            end--;
        }
        var above = all.subList(0, first);
        var repeated = above.stream().map(Row::text).collect(Collectors.toSet());
        var rows = all.subList(first, end).stream()
                .filter(row -> !row.isComment() && !repeated.contains(row.text()))
                .toList();
        return new Sheet(dialect, header(above, dialect, width), rows);
    }

    private static boolean isDamaged(Row row, CsvDialect dialect, int width) {
        var cells = dialect.cells(row.text());
        return !row.isComment() && cells.size() == width && 2 * dialect.countNumbers(cells) >= width;
    }

    /** The last row of names that is wide enough, with the row of units below it if there is one. */
    private static List<String> header(List<Row> above, CsvDialect dialect, int width) {
        var named = namesAboveUnits(above, dialect, width);
        if (named.isPresent()) {
            return named.get();
        }
        List<String> units = List.of();
        List<String> narrower = List.of();
        for (int i = above.size() - 1; i >= 0; i--) {
            var cells = names(above.get(i), dialect, width);
            if (cells.size() < 2 || dialect.countNumbers(cells) > 0) {
                continue;
            }
            if (units.isEmpty() && i > 0 && areUnits(cells)) {
                units = cells;
            } else if (cells.size() >= width) {
                return withUnits(cells, units);
            } else if (cells.size() > narrower.size() && !above.get(i).isComment()) {
                // Too few names are a fault to report, but a comment may hold a comma without being a header.
                narrower = cells;
            }
        }
        return narrower;
    }

    /** Loggers put a row of sources or of channel names below the row of units. */
    private static Optional<List<String>> namesAboveUnits(List<Row> above, CsvDialect dialect, int width) {
        for (int i = above.size() - 1; i > 0 && i >= above.size() - ROWS_BELOW_NAMES; i--) {
            var units = names(above.get(i), dialect, width);
            var names = names(above.get(i - 1), dialect, width);
            if (countUnits(units) >= 2
                    && 3 * countUnits(units) >= units.size()
                    && countUnits(names) < countUnits(units)
                    && names.size() >= width
                    && dialect.countNumbers(names) == 0) {
                return Optional.of(withUnits(names, units));
            }
        }
        return Optional.empty();
    }

    private static long countUnits(List<String> cells) {
        return cells.stream().filter(cell -> Quantity.isUnit(bare(cell))).count();
    }

    /** A header that is a comment often keeps its commas when the rows below it are given another separator. */
    private static List<String> names(Row row, CsvDialect dialect, int width) {
        String text = row.text().replaceFirst("^(\"?)(#+|//|%)\\s*", "$1");
        var cells = dialect.cells(text);
        var atCommas = new CsvDialect(',', '.').cells(text);
        return cells.size() != width && atCommas.size() == width ? atCommas : cells;
    }

    private static boolean areUnits(List<String> cells) {
        return 2
                        * cells.stream()
                                .filter(cell -> bare(cell).isEmpty() || Quantity.isUnit(bare(cell)))
                                .count()
                > cells.size();
    }

    private static List<String> withUnits(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> i < units.size()
                                && !bare(units.get(i)).isEmpty()
                                && ColumnHeading.of(names.get(i)).unit().isEmpty()
                        ? names.get(i) + " (" + bare(units.get(i)) + ")"
                        : names.get(i))
                .toList();
    }

    /** A unit without its brackets; a dash stands for none. */
    private static String bare(String unit) {
        return unit.replaceAll("[-()\\[\\]]", "").toLowerCase(Locale.ROOT);
    }

    private static List<String> sample(List<Row> rows) {
        int count = Math.min(SAMPLED_LINES, rows.size());
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)).text())
                .toList();
    }
}
