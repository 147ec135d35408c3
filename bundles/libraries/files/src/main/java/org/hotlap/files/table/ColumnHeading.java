package org.hotlap.files.table;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column's heading taken apart: {@code Width right (m)}, {@code width_right_m} and {@code widthRight [m]} all have
 * the key {@code widthright} and the unit {@code m}.
 */
record ColumnHeading(String text, String key, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("([^(\\[]*)[(\\[]([^)\\]]*)[)\\]]\\s*");

    static ColumnHeading of(String text) {
        String name = text.toLowerCase(Locale.ROOT).strip();
        var bracketed = BRACKETED.matcher(name);
        if (bracketed.matches()) {
            return new ColumnHeading(
                    text, key(bracketed.group(1)), bracketed.group(2).replace(" ", ""));
        }
        int cut = Math.max(name.lastIndexOf('_'), Math.max(name.lastIndexOf(' '), name.lastIndexOf('-')));
        return cut > 0 && Quantity.isUnit(name.substring(cut + 1))
                ? new ColumnHeading(text, key(name.substring(0, cut)), name.substring(cut + 1))
                : new ColumnHeading(text, key(name), "");
    }

    /** A cell in lower case without this heading's unit, which some exports repeat after every number. */
    String withoutUnit(String cell) {
        return cell.endsWith(unit)
                ? cell.substring(0, cell.length() - unit.length()).strip()
                : cell;
    }

    static String key(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
