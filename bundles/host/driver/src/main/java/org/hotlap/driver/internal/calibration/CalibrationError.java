package org.hotlap.driver.internal.calibration;

import java.util.Locale;
import java.util.Optional;

/**
 * Something in the calibration that the sensors contradict.
 *
 * @param subject the same for as long as the mistake is, though the figures in its text waver
 */
public record CalibrationError(String subject, String text) {
    static Optional<CalibrationError> of(String subject, String text) {
        return Optional.of(new CalibrationError(subject, text));
    }

    static String metres(double value) {
        return String.format(Locale.ROOT, "%.1f m", Math.abs(value));
    }

    static String degrees(double angle) {
        return String.format(Locale.ROOT, "%.1f°", Math.toDegrees(angle));
    }
}
