package org.hotlap.files;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads numbers as people type them. */
public final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numerals() {}

    /** The finite number that the text spells with the given decimal mark, if it is one. */
    public static OptionalDouble parse(String text, char decimalMark) {
        String plain = text.replace('\u00A0', ' ').strip().replace('\u2212', '-');
        if (decimalMark != '.' && plain.indexOf('.') < 0) {
            plain = plain.replace(decimalMark, '.');
        }
        double value = PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether a comma in it could be a decimal mark or could group thousands, as in 1,250. */
    public static boolean isAmbiguous(String text) {
        return MAYBE_THOUSANDS.matcher(text.strip()).matches();
    }

    /** The shortest plain spelling of a number: 3 and not 3.0, 0.0001 and not 1.0E-4. */
    public static String show(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
