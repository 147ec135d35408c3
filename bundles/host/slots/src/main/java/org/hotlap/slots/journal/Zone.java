package org.hotlap.slots.journal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the track with a speed limit or a share of the grip. It wraps past the line if it ends before it begins.
 *
 * @param speedLimitMps absent for none
 * @param gripUse the part of the estimated grip that plans may count on
 */
public record Zone(double fromSM, double toSM, @Nullable Double speedLimitMps, double gripUse) {
    /** For people. */
    public String text() {
        return String.format(Locale.ROOT, "%.0f to %.0f m", fromSM, toSM)
                + (speedLimitMps == null ? "" : String.format(Locale.ROOT, ", at most %.1f m/s", speedLimitMps))
                + (gripUse < 1 ? String.format(Locale.ROOT, ", %.0f%% of the grip", 100 * gripUse) : "");
    }

    /** Whether it shares any road with a stretch that does not wrap. */
    public boolean overlaps(double from, double to) {
        return fromSM <= toSM ? to > fromSM && from < toSM : to > fromSM || from < toSM;
    }
}
