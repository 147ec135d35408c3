package org.hotlap.files.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.Numerals;
import org.hotlap.files.TextFile;

/**
 * A table of numbers in a text file. The separator, the decimal mark and the header are found from the content, and
 * columns by their names in any spelling. Every error names the file and the line.
 */
public final class Table {
    private static final int MAX_MEBIBYTES = 64;
    private static final int MAX_COLUMNS = 1000;
    private static final int LONGEST_QUOTE = 40;
    private static final Set<String> NO_VALUE = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");

    private final String source;
    private final Sheet sheet;
    private final List<ColumnHeading> headings;
    private final List<double[]> cells = new ArrayList<>();
    private final int width;

    private Table(String source, Sheet sheet, List<String> names) {
        this.source = source;
        this.sheet = sheet;
        int firstWidth = sheet.dialect().cells(sheet.rows().get(0).text()).size();
        var header = names.isEmpty() ? sheet.header() : names;
        headings = header.stream().map(ColumnHeading::of).toList();
        width = names.isEmpty() && !header.isEmpty() ? header.size() : Math.max(firstWidth, header.size());
        if (width > MAX_COLUMNS) {
            throw error("more than the limit of " + MAX_COLUMNS + " columns. Cut it down.");
        }
        for (int row = 0; row < size(); row++) {
            cells.add(parse(row));
        }
        refuseAmbiguousCommas();
    }

    /** Reads a file. {@code names}, unless empty, name its columns in order, in place of any header. */
    public static Table read(Path file, List<String> names) {
        return parse(TextFile.read(file, MAX_MEBIBYTES), file.toString(), names);
    }

    /** Reads a text; {@code source} is what messages call it. */
    public static Table parse(String text, String source, List<String> names) {
        return new Table(source, Sheet.of(text, source), names);
    }

    public String source() {
        return source;
    }

    /** The number of rows. */
    public int size() {
        return sheet.rows().size();
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The headings as they were written; none if the table has no header. */
    public List<String> names() {
        return headings.stream().map(ColumnHeading::text).toList();
    }

    /** The line of the file that a row is on. */
    public int line(int row) {
        return sheet.rows().get(row).line();
    }

    /** The table of some of the rows, of which there must be at least one. */
    public Table rows(IntPredicate kept) {
        var rows = IntStream.range(0, size())
                .filter(kept)
                .mapToObj(sheet.rows()::get)
                .toList();
        if (rows.isEmpty()) {
            throw error("a column that is needed has no values. Fill it in.");
        }
        return new Table(source, new Sheet(sheet.dialect(), sheet.header(), rows), names());
    }

    /** A column by its place, from 0. */
    public Column column(int index) {
        return new Column(
                this, index, index < headings.size() ? headings.get(index) : ColumnHeading.of("column " + (index + 1)));
    }

    /** The column of the first of these names that the table has. */
    public Optional<Column> find(List<String> names) {
        for (String name : names) {
            String key = ColumnHeading.key(name);
            var found = IntStream.range(0, headings.size())
                    .filter(i -> headings.get(i).key().equals(key))
                    .mapToObj(this::column)
                    .toList();
            if (found.size() > 1) {
                throw error("the columns \"" + found.get(0).name() + "\" and \""
                        + found.get(1).name() + "\" have the same meaning. Rename or remove one.");
            }
            if (found.size() == 1) {
                return Optional.of(found.get(0));
            }
        }
        return Optional.empty();
    }

    /** An error in the whole table, to be thrown. */
    public BadInputException error(String message) {
        return new BadInputException(source + ": " + message);
    }

    /** An error in a row, to be thrown. */
    public BadInputException error(int row, String message) {
        return new BadInputException(source + ":" + line(row) + ": " + message);
    }

    double[] numbers(int column, ColumnHeading heading, boolean gapsAllowed) {
        double[] numbers = new double[size()];
        for (int row = 0; row < size(); row++) {
            numbers[row] = column < cells.get(row).length ? cells.get(row)[column] : Double.NaN;
            if (Double.isNaN(numbers[row])) {
                String text = text(row, column);
                String word = text.toLowerCase(Locale.ROOT);
                numbers[row] = sheet.dialect().number(heading.withoutUnit(word));
                if (Double.isNaN(numbers[row]) && !(gapsAllowed && NO_VALUE.contains(word))) {
                    throw error(row, heading.text() + ": " + fault(text) + " Correct it or remove the row.");
                }
            }
        }
        return numbers;
    }

    String text(int row, int column) {
        var texts = texts(row);
        return column < texts.size() ? texts.get(column) : "";
    }

    private String fault(String text) {
        if (text.isEmpty()) {
            return "the cell is empty.";
        }
        String quoted = "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
        return Double.isNaN(sheet.dialect().otherMark().number(text))
                ? quoted + " is not a number."
                : quoted + " has another decimal mark than the rest of the file.";
    }

    private double[] parse(int row) {
        var texts = texts(row);
        double[] numbers = new double[texts.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = sheet.dialect().number(texts.get(i));
            if (i >= width && !Double.isNaN(numbers[i])) {
                throw error(
                        row,
                        texts.size() + " cells, where the table has " + width + " columns. Correct the row;"
                                + " with decimal commas, separate the cells by semicolons.");
            }
        }
        return numbers;
    }

    /** Where every comma could be a decimal mark or could group thousands, the separator is the only hint. */
    private void refuseAmbiguousCommas() {
        if (sheet.dialect().separator() == ';' || sheet.dialect().decimalMark() == ',') {
            return;
        }
        int ambiguous = -1;
        for (int row = 0; row < size(); row++) {
            if (sheet.rows().get(row).text().indexOf('.') >= 0) {
                return;
            }
            ambiguous = ambiguous < 0 && texts(row).stream().anyMatch(Numerals::isAmbiguous) ? row : ambiguous;
        }
        if (ambiguous >= 0) {
            throw error(
                    ambiguous,
                    "the commas in the numbers are ambiguous: they may be decimal marks or may group"
                            + " thousands. Write the numbers with decimal points and no grouping.");
        }
    }

    private List<String> texts(int row) {
        return sheet.dialect().cells(sheet.rows().get(row).text());
    }
}
