package org.hotlap.api.sensing;

import org.hotlap.api.geometry.Vector;

/**
 * A fix of one antenna, in the world frame.
 *
 * @param velocity in m/s
 * @param positionError the standard deviation that the receiver claims, in metres
 */
public record Gnss(
        Sensor sensor, double time, Vector position, Vector velocity, Solution solution, double positionError)
        implements Reading {
    /** How the receiver came by the fix, from worst to best. */
    public enum Solution {
        NONE,
        SINGLE,
        DIFFERENTIAL,
        RTK_FLOAT,
        RTK_FIXED
    }
}
