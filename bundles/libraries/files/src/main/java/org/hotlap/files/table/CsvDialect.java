package org.hotlap.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hotlap.files.Numerals;

/**
 * How a file separates its cells and writes its numbers.
 *
 * @param separator a space stands for any run of white space
 */
record CsvDialect(char separator, char decimalMark) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
    private static final Pattern GROUPED_BEFORE_POINT = grouped(",", "\\.");
    private static final Pattern GROUPED_BEFORE_COMMA = grouped(".", ",");

    /** The dialect under which most of some lines' cells are numbers. */
    static CsvDialect of(List<String> lines) {
        var best = new CsvDialect(',', '.');
        double bestScore = 0;
        for (char separator : SEPARATORS) {
            for (char mark : separator == ';' ? new char[] {',', '.'} : new char[] {'.', ','}) {
                var dialect = new CsvDialect(separator, mark);
                double score = 0;
                for (String line : lines) {
                    var cells = dialect.cells(line);
                    int numbers = dialect.countNumbers(cells);
                    score += numbers >= 2 ? numbers / (double) cells.size() : 0;
                }
                if (score > bestScore) {
                    best = dialect;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** The same separator with the other decimal mark. */
    CsvDialect otherMark() {
        return new CsvDialect(separator, decimalMark == '.' ? ',' : '.');
    }

    /** A line's cells without quotes and padding, and without the empty ones at its end. */
    List<String> cells(String line) {
        var cells = new ArrayList<String>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : separator;
            quoted = i < line.length() && (c == '"') != quoted;
            if (!quoted && (c == separator || (separator == ' ' && c == '\t'))) {
                String cell = line.substring(start, i).replace("\"", "").strip();

                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    int countNumbers(List<String> cells) {
        int count = 0;
        for (String cell : cells) {
            count += Double.isNaN(number(cell)) ? 0 : 1;
        }
        return count;
    }

    /** The finite number in a cell, or NaN. */
    double number(String cell) {
        if (isPlain(cell)) {
            return Double.parseDouble(cell.replace(decimalMark, '.'));
        }
        String text = cell.startsWith("'") ? cell.substring(1) : cell;
        if ((decimalMark == '.' ? GROUPED_BEFORE_POINT : GROUPED_BEFORE_COMMA)
                .matcher(text)
                .matches()) {
            text = text.replaceAll("[ \u202F'\u2019" + otherMark().decimalMark + "]", "");
        }
        return text.indexOf(otherMark().decimalMark) >= 0
                ? Double.NaN
                : Numerals.parse(text, decimalMark).orElse(Double.NaN);
    }

    /** Nearly every cell is digits with a sign and a mark, and needs no pattern. */
    private boolean isPlain(String cell) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != decimalMark || ++marks > 1) {
                return false;
            }
        }
        return digits > 0 && digits < Double.MAX_EXPONENT / 4;
    }

    private static Pattern grouped(String group, String mark) {
        return Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}([ \u202F'\u2019" + group + "]\\d{3}){1,5}(" + mark + "\\d*)?");
    }
}
