package org.hotlap.localization.filter;

import java.util.HashMap;
import java.util.Map;

/**
 * How the receivers and the filter have agreed lately.
 *
 * @param fixedAt when a position was last fused
 * @param refusedAt when each receiver's position was last refused
 * @param disputedSince since when every position has been refused; infinite if the last one was fused
 * @param miss how far off the last refused position was, in metres
 * @param outrunSince the same as {@code disputedSince}, for velocities
 */
record GnssIntegrity(
        double fixedAt, Map<String, Double> refusedAt, double disputedSince, double miss, double outrunSince) {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    /** For how long a receiver's positions must agree again before they are used, in seconds. */
    private static final double PROBATION = 0.5;
    /** For how long the filter's position is backed against all receivers, in seconds. */
    private static final double PATIENCE = 10;
    /** After this long without a position, the filter has no better claim than a receiver, in seconds. */
    private static final double OUTAGE = 2;
    /** Receivers do not misjudge a velocity for this long, in seconds. */
    private static final double LOST = 0.5;

    static GnssIntegrity startingAt(double time) {
        return new GnssIntegrity(time, Map.of(), NEVER, 0, NEVER);
    }

    boolean onProbation(String receiver, double time) {
        return time - refusedAt.getOrDefault(receiver, -NEVER) < PROBATION;
    }

    GnssIntegrity fixed(double time) {
        return new GnssIntegrity(time, refusedAt, NEVER, 0, outrunSince);
    }

    GnssIntegrity refused(String receiver, double time, double distance) {
        var refusals = new HashMap<>(refusedAt);
        refusals.put(receiver, time);
        return new GnssIntegrity(fixedAt, refusals, Math.min(disputedSince, time), distance, outrunSince);
    }

    GnssIntegrity velocity(boolean fused, double time) {
        return new GnssIntegrity(fixedAt, refusedAt, disputedSince, miss, fused ? NEVER : Math.min(outrunSince, time));
    }

    /** Whether the filter is the one that is wrong, as after a crash or a long outage, and should start again. */
    boolean filterLost(double time) {
        return time - outrunSince > LOST || (disputedSince - fixedAt > OUTAGE && time - disputedSince > LOST);
    }

    /** When a dispute drags on, nobody can say who is right, and the position is only as good as their distance. */
    double doubt(double time) {
        return time - disputedSince > PATIENCE ? miss : 0;
    }
}
