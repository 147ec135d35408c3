package org.hotlap.planner.lanes.internal;

/**
 * The shift onto a lane with the least ∫ jerk², which is a quintic. It starts and ends with no sideways acceleration.
 *
 * @param offset from the lane at the start, in metres
 * @param rate of that offset per metre, at the start
 */
record MinimumJerk(double offset, double rate, double length) {
    /** Each length that is tried is this many times the last. */
    private static final double GROWTH = 1.06;
    /** The points at which the peak of the second derivative, a cubic, is looked for. */
    private static final int SAMPLES = 16;

    /** The second derivative of the offset. */
    double bendAt(double x) {
        double u = Math.min(x / length, 1);
        return u * (1 - u) * (60 * offset * (2 * u - 1) / length + rate * (60 * u - 36)) / length;
    }

    /** The shortest one, from a least length, whose second derivative stays within a bound. */
    static MinimumJerk within(double mostForce, double leastLength, double offset, double rate) {
        var profile = new MinimumJerk(offset, rate, leastLength);
        while (profile.peakForce() > mostForce) {
            profile = new MinimumJerk(offset, rate, GROWTH * profile.length);
        }
        return profile;
    }

    double offsetAt(double x) {
        // d = (1 − u)³ (d₀ (1 + 3u + 6u²) + d₀′ L u (1 + 3u)), with u = x / L
        double u = Math.min(x / length, 1);
        double rest = 1 - u;
        return rest * rest * rest * (offset * (1 + 3 * u + 6 * u * u) + rate * length * u * (1 + 3 * u));
    }

    double rateAt(double x) {
        double u = Math.min(x / length, 1);
        return (1 - u) * (1 - u) * (-30 * offset * u * u / length + rate * (1 + 2 * u - 15 * u * u));
    }

    private double peakForce() {
        double peak = 0;
        for (int i = 1; i < SAMPLES; i++) {
            peak = Math.max(peak, Math.abs(bendAt(length * i / SAMPLES)));
        }
        return peak;
    }
}
