package org.hotlap.api.car;

/**
 * The brakes.
 *
 * @param maxForce of all four wheels at full pressure, in newtons
 * @param frontShare the part of it on the front axle
 * @param delay the dead time, in seconds
 * @param lag the time constant that follows it, in seconds
 */
public record Brakes(double maxForce, double frontShare, double delay, double lag) {
    /** From a command until the brakes act, in seconds. */
    public double latency() {
        return delay + lag;
    }
}
