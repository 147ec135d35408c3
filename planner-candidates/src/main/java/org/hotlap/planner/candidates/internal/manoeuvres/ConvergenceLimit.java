package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;

/**
 * Keeps the car from drawing alongside one that it is converging with. Forecasts take every drift to die away, and
 * when two cars each rely on that they touch. So this goes by the measured drift alone.
 */
final class ConvergenceLimit {
    /** The drift is followed for this many seconds, and has to leave this many metres from side to side. */
    private static final double FORESIGHT = 0.8;

    private static final double LEAST_ASIDE = 0.5;

    /** The car stays this many metres behind, from nose to tail, and works off an error at this rate in 1/s. */
    private static final double LEAST_BEHIND = 1;

    private static final double GAIN = 1;

    /** With more than this part of its length alongside, a car cannot get back behind in time, and has to steer. */
    private static final double MOST_OVERLAP = 0.4;

    /** A car that is slower than this many m/s is an obstacle to steer round. */
    private static final double UNDER_WAY = 8;

    private ConvergenceLimit() {}

    /** In m/s, for a car at {@code d} that moves to the left at {@code sideways} m/s; infinite if all is well. */
    static double speedLimit(List<OpponentForecast> traffic, double d, double sideways) {
        double limit = Double.POSITIVE_INFINITY;
        for (var car : traffic) {
            double apart = Math.abs(car.aside - d) - car.touchAcross;
            double converging = Math.signum(car.aside - d) * (sideways - car.sideways);
            double behind = car.ahead[0] - car.touchAlong;
            if (apart > 0
                    && car.speed[0] > UNDER_WAY
                    && apart - FORESIGHT * converging < LEAST_ASIDE
                    && converging > 0
                    && behind > -MOST_OVERLAP * car.touchAlong
                    && behind < car.touchAlong) {
                limit = Math.min(limit, Math.max(0, car.speed[0] + GAIN * (behind - LEAST_BEHIND)));
            }
        }
        return limit;
    }
}
