package org.hotlap.vehicle.link;

/** A fault that a simulated car can have on its links. */
public enum WireFault {
    /** The rolling counters stand still, and the frames go on. */
    FROZEN_COUNTER,
    /** The link that carries the chassis's reports sends nothing. */
    SILENT_BUS,
    /** Every GNSS fix is sent 0.4 s late. */
    LATE_MESSAGE,
    /** A message is cut short at every step. */
    MALFORMED_MESSAGE,
    /** The car's clocks are a second behind. */
    CLOCK_STEP,
    /** The GNSS receivers repeat their last fix, with fresh stamps. */
    FROZEN_VALUES,
    /** The links are closed and opened again, and the drive-by-wire unit starts from the beginning. */
    PEER_RESTART
}
