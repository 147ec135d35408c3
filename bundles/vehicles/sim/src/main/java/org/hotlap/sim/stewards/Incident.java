package org.hotlap.sim.stewards;

import java.util.Locale;

/**
 * Something that the stewards saw.
 *
 * @param car the car that did it; of a contact, the one responsible
 */
public record Incident(double time, String car, Kind kind, String detail) {
    /** What happened. */
    public enum Kind {
        COLLISION,
        OFF_TRACK,
        SPEEDING,
        OVERTAKE,
        PENALTY;

        /** The name in a result, such as {@code off-track}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
