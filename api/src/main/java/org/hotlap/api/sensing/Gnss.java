package org.hotlap.api.sensing;

import org.hotlap.api.geometry.Vector;

/**
 * A fix of one antenna, in the world frame.
 *
 * @param position in metres
 * @param velocity in m/s
 * @param positionError the standard deviation that the receiver claims, in metres
 */
public record Gnss(
        Sensor sensor, double time, Vector position, Vector velocity, Solution solution, double positionError)
        implements Reading {
    /** The type of the fix, from worst to best. */
    public enum Solution {
        /** No fix: the position means nothing. */
        NONE,
        /** From the satellites alone, good to metres. */
        SINGLE,
        /** With corrections, good to about a metre. */
        DIFFERENTIAL,
        /** Carrier phase with its ambiguities open, good to decimetres. */
        RTK_FLOAT,
        /** Carrier phase with its ambiguities resolved, good to centimetres. */
        RTK_FIXED
    }
}
