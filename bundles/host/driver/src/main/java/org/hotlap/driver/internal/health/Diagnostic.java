package org.hotlap.driver.internal.health;

import org.hotlap.slots.journal.DriverEvent;

/** A fault or condition, and the response to it. Two are the same if their reasons read the same. */
public record Diagnostic(Response response, String reason) {
    /** From the mildest to the strongest. */
    public enum Response {
        CARRY_ON(DriverEvent.Kind.WARNING),
        SLOW_DOWN(DriverEvent.Kind.SLOW_DOWN),
        STOP(DriverEvent.Kind.SAFE_STOP);

        private final DriverEvent.Kind kind;

        Response(DriverEvent.Kind kind) {
            this.kind = kind;
        }

        public DriverEvent.Kind kind() {
            return kind;
        }
    }

    public static Diagnostic warning(String reason) {
        return new Diagnostic(Response.CARRY_ON, reason);
    }

    public static Diagnostic slowDown(String reason) {
        return new Diagnostic(Response.SLOW_DOWN, reason);
    }

    public static Diagnostic stop(String reason) {
        return new Diagnostic(Response.STOP, reason);
    }
}
