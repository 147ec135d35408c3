package org.hotlap.slots.status;

import java.util.List;

/**
 * The ticks of a real-time run that missed their deadline.
 *
 * @param first the earliest of them, to hold against the system's own logs
 */
public record MissedTicks(long count, List<Miss> first) {
    /**
     * One tick that was not done before the next was due, or that went without an answer.
     *
     * @param due by the wall clock, in ISO 8601
     * @param doneAfterMs from then until its commands were sent
     * @param answered whether the localizer and the controller were in time for it
     */
    public record Miss(String due, double doneAfterMs, boolean answered) {}
}
