package org.hotlap.api.car;

/**
 * The steering actuator, at the road wheels.
 *
 * @param maxAngle to either side, in radians
 * @param maxRate in rad/s
 * @param delay the dead time, in seconds
 * @param lag the time constant that follows it, in seconds
 */
public record Steering(double maxAngle, double maxRate, double delay, double lag) {
    /** From a command until the wheels turn, in seconds. */
    public double latency() {
        return delay + lag;
    }
}
