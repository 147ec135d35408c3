package org.hotlap.slots;

/** Counts an instance's recent good, late and rejected answers. */
final class InstanceHealth {
    /** The tick at which it was asked for, and then that at which it was ready. */
    long createdAt;

    /** Answers in a row that were good and on time. */
    int good;

    /** Answers in a row that were late. */
    int late;

    /** Answers in a row that were implausible. */
    int implausible;

    /** Answers in a row against which there was an objection, tolerated or not. */
    int rejectedInARow;

    /** How often it has had to give way to its fallback. */
    int suspensions;

    /** What was last wrong with it. */
    String lastFault = "gave too few answers";
}
