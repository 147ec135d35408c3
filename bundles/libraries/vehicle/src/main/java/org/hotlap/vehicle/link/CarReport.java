package org.hotlap.vehicle.link;

import org.hotlap.api.sensing.Readings;

/**
 * All that a simulated car tells the stack at one step.
 *
 * @param sequence rises by one at each step; rolling counters follow from it
 * @param readings of the sensors that this link carries
 * @param systemState the drive-by-wire unit's {@code sys_state}
 * @param epochNanos the Unix time at which the readings' clock stood at zero
 */
public record CarReport(long sequence, Readings readings, int systemState, long epochNanos) {
    /** A reading's stamp, in nanoseconds of Unix time. */
    public long stampNanos(double time) {
        return epochNanos + Math.round(time * 1e9);
    }
}
