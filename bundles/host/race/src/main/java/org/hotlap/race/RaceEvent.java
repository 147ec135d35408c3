package org.hotlap.race;

import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a race.
 *
 * @param tS in seconds from the start
 * @param car absent if it concerns all
 */
public record RaceEvent(double tS, @Nullable String car, String kind, String detail) {
    public RaceEvent {
        tS = RaceResult.rounded(tS);
    }
}
