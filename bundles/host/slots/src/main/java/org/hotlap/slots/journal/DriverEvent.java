package org.hotlap.slots.journal;

import java.util.Locale;

/**
 * Something that the crew should know.
 *
 * @param time on the car's clock
 */
public record DriverEvent(double time, Kind kind, String detail) {
    /** What happened. */
    public enum Kind {
        /** A strategy took over as asked, or came back after being late. */
        SWAP,
        /** A strategy or jar could not be taken into use, and the old one drives on. */
        SWAP_FAILED,
        /** The strategy in charge failed, and its fallback took over. */
        FALLBACK,
        /** A strategy failed with nothing behind it, or while it was not in charge. */
        STRATEGY_FAILED,
        /** The host is bringing the car to rest. */
        SAFE_STOP,
        /** The host has lowered the speed. */
        SLOW_DOWN,
        /** The supervisor has overruled the planner. */
        SUPERVISOR,
        /** Something is wrong, and the car carries on. */
        WARNING,
        /** A reason to stop, slow down or warn has gone. */
        CLEARED,
        /** The car has reached another stage of a visit to the pits. */
        PIT,
        /** The operator has set the speed, or lifted a stop. */
        OPERATOR;

        /** Its name in results. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
