package org.hotlap.driver.internal.handover;

/** Counts an instance's recent good, late and rejected answers. */
final class InstanceHealth {
    /** The tick at which it was asked for, and then that at which it was ready. */
    long hiredAt;

    /** Answers in a row that were good and on time. */
    int good;

    /** Answers in a row that were late. */
    int late;

    /** Answers in a row that were implausible. */
    int implausible;

    /** Answers in a row against which there was an objection, tolerated or not. */
    int doubted;

    /** How often it has had to give way to its fallback. */
    int benched;

    /** What was last wrong with it. */
    String complaint = "gave too few answers";
}
