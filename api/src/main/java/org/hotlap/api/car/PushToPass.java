package org.hotlap.api.car;

/**
 * More engine power for a limited time.
 *
 * @param boost the part by which the engine's driving torque rises while it is on
 * @param budget how long it may be on in one race, in seconds
 */
public record PushToPass(double boost, double budget) {
    /** A car without it. */
    public static final PushToPass NONE = new PushToPass(0, 0);
}
