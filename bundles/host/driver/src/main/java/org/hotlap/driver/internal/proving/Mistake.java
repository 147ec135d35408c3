package org.hotlap.driver.internal.proving;

import java.util.Locale;
import java.util.Optional;

/**
 * Something in the calibration that the sensors contradict.
 *
 * @param subject the same for as long as the mistake is, though the figures in its text waver
 */
public record Mistake(String subject, String text) {
    static Optional<Mistake> of(String subject, String text) {
        return Optional.of(new Mistake(subject, text));
    }

    static String metres(double value) {
        return String.format(Locale.ROOT, "%.1f m", Math.abs(value));
    }

    static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.1f°", Math.toDegrees(angle));
    }
}
