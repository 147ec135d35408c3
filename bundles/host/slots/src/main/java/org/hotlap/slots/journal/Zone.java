package org.hotlap.slots.journal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the track with a speed limit or a share of the grip. It wraps past the line if it ends before it begins.
 *
 * @param speedLimitMps absent for none
 * @param gripUse the part of the estimated grip that plans may count on
 */
public record Zone(
        @JsonProperty("from_s_m") double start,
        @JsonProperty("to_s_m") double end,
        @Nullable Double speedLimitMps,
        double gripUse) {
    /** For people. */
    public String text() {
        return String.format(Locale.ROOT, "%.0f to %.0f m", start, end)
                + (speedLimitMps == null ? "" : String.format(Locale.ROOT, ", at most %.1f m/s", speedLimitMps))
                + (gripUse < 1 ? String.format(Locale.ROOT, ", %.0f%% of the grip", 100 * gripUse) : "");
    }

    /** Whether it shares any road with a stretch that does not wrap. */
    public boolean overlaps(double from, double to) {
        return start <= end ? to > start && from < end : to > start || from < end;
    }
}
