package org.hotlap.remote.orders;

import org.hotlap.cli.Outcome;

/** The switches of a car on a link. Callers have their own threads, and may be kept waiting. */
public interface Cockpit {
    /** What an operator can ask. */
    enum Order {
        ARM,
        DISARM,
        CONFIRM
    }

    Outcome obey(Order order);

    /** The link's part of the status. */
    Outcome status();
}
