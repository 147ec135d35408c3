package org.hotlap.localization.filter;

import java.util.HashMap;
import java.util.Map;

/**
 * How the receivers and the filter have agreed lately.
 *
 * @param fixedAt when a position was last fused
 * @param refusedAt when each receiver's position was last refused
 * @param positionsRefusedSince since when every position has been refused; infinite if the last one was fused
 * @param distance how far off the last refused position was, in metres
 * @param velocitiesRefusedSince the same as {@code positionsRefusedSince}, for velocities
 */
record GnssIntegrity(
        double fixedAt,
        Map<String, Double> refusedAt,
        double positionsRefusedSince,
        double distance,
        double velocitiesRefusedSince) {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    /** For how long a receiver's positions must agree again before they are used, in seconds. */
    private static final double HOLD_OFF = 0.5;
    /** For how long the filter's position is preferred to that of all receivers, in seconds. */
    private static final double LONGEST_DISAGREEMENT = 10;
    /** After this long without a position, the filter is trusted no more than a receiver, in seconds. */
    private static final double OUTAGE = 2;
    /** Velocities that are refused for this long show that the filter is wrong, in seconds. */
    private static final double LOST = 0.5;

    static GnssIntegrity startingAt(double time) {
        return new GnssIntegrity(time, Map.of(), NEVER, 0, NEVER);
    }

    boolean heldOff(String receiver, double time) {
        return time - refusedAt.getOrDefault(receiver, -NEVER) < HOLD_OFF;
    }

    GnssIntegrity fixed(double time) {
        return new GnssIntegrity(time, refusedAt, NEVER, 0, velocitiesRefusedSince);
    }

    GnssIntegrity refused(String receiver, double time, double residual) {
        var refusals = new HashMap<>(refusedAt);
        refusals.put(receiver, time);
        return new GnssIntegrity(
                fixedAt, refusals, Math.min(positionsRefusedSince, time), residual, velocitiesRefusedSince);
    }

    GnssIntegrity velocity(boolean fused, double time) {
        return new GnssIntegrity(
                fixedAt,
                refusedAt,
                positionsRefusedSince,
                distance,
                fused ? NEVER : Math.min(velocitiesRefusedSince, time));
    }

    /** Whether the filter is the one that is wrong, as after a crash or a long outage, and should start again. */
    boolean filterLost(double time) {
        return time - velocitiesRefusedSince > LOST
                || (positionsRefusedSince - fixedAt > OUTAGE && time - positionsRefusedSince > LOST);
    }

    /** After a long disagreement either side may be wrong, so their distance counts as the position's error. */
    double disagreement(double time) {
        return time - positionsRefusedSince > LONGEST_DISAGREEMENT ? distance : 0;
    }
}
