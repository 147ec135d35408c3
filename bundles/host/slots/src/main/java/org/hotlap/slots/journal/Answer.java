package org.hotlap.slots.journal;

import java.util.Optional;
import org.hotlap.catalogue.Slot;

/**
 * One call to a strategy.
 *
 * @param instance numbers the car's strategy instances, in the order in which they were made
 * @param sequence numbers the slot's answers, from 1
 * @param askedAt the tick at which the call was made
 * @param input {@code Readings}, a list of {@code Frame}, {@code Sightings}, {@code Traffic}, {@code Situation} or {@code Tick}
 * @param output an optional {@code CarState}, a list of {@code Sighting}, a list of {@code Opponent} or of {@code Prediction}, {@code Plan} or
 *     {@code Command}; absent if the call threw or hung
 * @param nanos how long the call took
 */
public record Answer(
        Slot slot,
        String strategy,
        int instance,
        Role role,
        long sequence,
        long askedAt,
        Consumed consumed,
        Object input,
        Optional<Object> output,
        Verdict verdict,
        long nanos) {
    /** Why an instance was called. Only the answers of the one in charge are used. */
    public enum Role {
        IN_CHARGE,
        FALLBACK,
        SHADOW,
        WARMING_UP
    }

    /** What the host made of an answer. One that is late is still used, if its strategy is still in charge. */
    public enum Verdict {
        ON_TIME,
        LATE,
        IMPLAUSIBLE,
        INVALID,
        THREW,
        HUNG
    }

    /** The sequence numbers of the newest outputs in use when a call was made; 0 where there was none yet. */
    public record Consumed(long state, long sightings, long opponents, long plan) {}
}
