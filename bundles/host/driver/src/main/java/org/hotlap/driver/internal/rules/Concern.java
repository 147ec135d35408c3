package org.hotlap.driver.internal.rules;

import org.hotlap.driver.journal.DriverEvent;

/**
 * Something that is amiss, and what is done about it. It is the same concern for as long as its reason reads the same.
 */
record Concern(Response response, String reason) {
    /** From the mildest to the strongest. */
    enum Response {
        CARRY_ON(DriverEvent.Kind.WARNING),
        SLOW_DOWN(DriverEvent.Kind.SLOW_DOWN),
        STOP(DriverEvent.Kind.SAFE_STOP);

        private final DriverEvent.Kind kind;

        Response(DriverEvent.Kind kind) {
            this.kind = kind;
        }

        DriverEvent.Kind kind() {
            return kind;
        }
    }

    static Concern warning(String reason) {
        return new Concern(Response.CARRY_ON, reason);
    }

    static Concern slowDown(String reason) {
        return new Concern(Response.SLOW_DOWN, reason);
    }

    static Concern stop(String reason) {
        return new Concern(Response.STOP, reason);
    }
}
