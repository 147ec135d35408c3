package org.hotlap.files;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rows of CSV being written, cell by cell. */
public final class CsvRows {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final StringBuilder text = new StringBuilder();
    private boolean inRow;

    /** A user's text, which no spreadsheet will take for a formula. */
    public CsvRows text(String value) {
        String inert = !value.isEmpty() && FORMULA_STARTS.indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
        boolean quoted = inert.chars().anyMatch(c -> c == ',' || c == ';' || c == '"' || c < ' ');
        return cell(quoted ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
    }

    /** A number with so many decimals. */
    public CsvRows number(double value, int decimals) {
        return Double.isFinite(value)
                ? cell(BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString())
                : number(value);
    }

    /** A number with all its digits. */
    public CsvRows number(Number value) {
        return cell(value instanceof BigDecimal exact ? exact.toPlainString() : value.toString());
    }

    /** Ends the row. */
    public CsvRows end() {
        text.append('\n');
        inRow = false;
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private CsvRows cell(String content) {
        text.append(inRow ? "," : "").append(content);
        inRow = true;
        return this;
    }
}
