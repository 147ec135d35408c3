package org.hotlap.slots.journal;

import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;

/**
 * Is told everything that a driver does, in order and on the thread that sends the commands: it must not wait.
 *
 * <p>A run is driven again, bit for bit, from its readings, requests and cues. Before each tick, give the new driver the
 * requests of that tick, its vehicle the readings, and its schedule's {@link ReplayScript} the cues.
 */
public interface Journal {
    /** Keeps nothing, and so costs nothing. */
    Journal NONE = new Journal() {};

    /** A tick begins. Ticks count from 0. */
    default void read(long tick, Readings readings) {}

    /** A request takes effect. */
    default void requested(long tick, Request request) {}

    /** A call to a strategy has ended, or been given up. */
    default void answered(long tick, Answer answer) {}

    /** As the driver's listener is told: takeovers are among these. */
    default void happened(long tick, DriverEvent event) {}

    /**
     * A tick ends.
     *
     * @param cues which calls ended at which step of this tick; to be kept as they are
     */
    default void sent(long tick, Command command, int[] cues) {}
}
