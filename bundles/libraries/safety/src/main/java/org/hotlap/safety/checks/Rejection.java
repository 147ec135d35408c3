package org.hotlap.safety.checks;

import java.util.Locale;

/**
 * Why an answer is not used.
 *
 * @param invalid whether no working strategy gives such an answer; if not, it is well formed but implausible
 * @param cause the rest of a sentence that begins with the strategy's name
 * @param tolerated how many such answers in a row are used all the same
 */
public record Rejection(boolean invalid, String cause, int tolerated) {
    public static Rejection invalid(String cause) {
        return new Rejection(true, cause, 0);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the bundle does not depend on Error Prone's annotations
    public static Rejection implausible(String format, Object... values) {
        return new Rejection(false, String.format(Locale.ROOT, format, values), 0);
    }

    /** The same, but only once it has been so for more than this many answers in a row. */
    public Rejection after(int answers) {
        return new Rejection(invalid, cause, answers);
    }
}
