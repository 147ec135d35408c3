package org.hotlap.race;

import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a race.
 *
 * @param tS in seconds from the start
 * @param car absent if it concerns all
 * @param corner in whose share of the lap that car was
 */
public record RaceEvent(
        double tS,
        @Nullable String car,
        String kind,
        String detail,
        @Nullable String corner) {
    public RaceEvent {
        tS = RaceResult.rounded(tS);
    }

    public RaceEvent(double tS, @Nullable String car, String kind, String detail) {
        this(tS, car, kind, detail, null);
    }

    RaceEvent in(String where) {
        return new RaceEvent(tS, car, kind, detail, where);
    }
}
