package org.hotlap.campaign.internal.summary;

import java.util.Locale;
import org.hotlap.campaign.internal.results.ResultRow;
import org.jspecify.annotations.Nullable;

/** Counts over any number of rows. */
public final class Totals {
    private static final int LAPS_PER_RATE = 1000;

    private int races;
    private int errors;
    private int failed;
    private int withIncident;
    private long carLaps;
    private long collisions;
    private long offTrack;

    /**
     * The counts as a command gives them.
     *
     * @param errors races without a result
     * @param failed races that missed an expectation
     * @param withIncident races with a contact or an excursion
     * @param ratePer1000 those for every 1,000 car-laps; absent without a lap
     */
    public record Counts(
            int races,
            int errors,
            int failed,
            int withIncident,
            long carLaps,
            long collisions,
            long offTrack,

            @com.fasterxml.jackson.annotation.JsonProperty("per_1000_car_laps") @Nullable
            ConfidenceInterval ratePer1000) {
        public boolean passed() {
            return errors + failed == 0;
        }

        /** In a few sentences. */
        public String text() {
            return String.format(
                            Locale.ROOT,
                            "Races: %,d, with %,d car-laps. Contacts: %,d. Off track: %,d. Races with either: %,d",
                            races,
                            carLaps,
                            collisions,
                            offTrack,
                            withIncident)
                    + (ratePer1000 == null ? "." : ", which is " + ratePer1000.text(2, "") + " per 1,000 car-laps.")
                    + (failed > 0 ? " Races that missed an expectation: " + failed + "." : "")
                    + (errors > 0 ? " Races without a result: " + errors + "." : "");
        }
    }

    public void add(ResultRow row) {
        races++;
        errors += row.error().isPresent() ? 1 : 0;
        failed += row.failures().isEmpty() ? 0 : 1;
        withIncident += row.incidents().isEmpty() ? 0 : 1;
        carLaps += row.carLaps();
        collisions += row.events("collision").count();
        offTrack += row.events("off-track").count();
    }

    /** One incident is often several events, so the rate counts a race once. */
    public Counts counts() {
        var rate =
                carLaps == 0 ? null : ConfidenceInterval.ofCount(withIncident).times(LAPS_PER_RATE / (double) carLaps);
        return new Counts(races, errors, failed, withIncident, carLaps, collisions, offTrack, rate);
    }
}
