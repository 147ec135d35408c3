package org.hotlap.planner.lanes.internal;

/**
 * The shift onto a lane with the least ∫ jerk², which is a quintic.
 *
 * @param offset from the lane at the start, in metres
 * @param rate of that offset per metre, at the start
 * @param bend its second derivative there, so that the car turns on as it does
 */
record MinimumJerk(double offset, double rate, double bend, double length) {
    /** Each length that is tried is this many times the last. */
    private static final double GROWTH = 1.06;
    /** The points at which the peak of the second derivative, a cubic, is looked for. */
    private static final int SAMPLES = 16;

    /** The second derivative of the offset. */
    double bendAt(double x) {
        double u = Math.min(x / length, 1);
        return u * (1 - u) * (60 * offset * (2 * u - 1) / length + rate * (60 * u - 36)) / length
                + bend * (1 - u) * (1 - 8 * u + 10 * u * u);
    }

    /** The shortest one, from a least length, whose second derivative stays within a bound, or within its first value. */
    static MinimumJerk within(double mostForce, double leastLength, double offset, double rate, double bend) {
        var profile = new MinimumJerk(offset, rate, bend, leastLength);
        while (profile.peakForce() > Math.max(mostForce, Math.abs(bend))) {
            profile = new MinimumJerk(offset, rate, bend, GROWTH * profile.length);
        }
        return profile;
    }

    double offsetAt(double x) {
        // d = (1 − u)³ (d₀ (1 + 3u + 6u²) + d₀′ L u (1 + 3u) + d₀″ L² u² / 2), with u = x / L
        double u = Math.min(x / length, 1);
        double rest = 1 - u;
        return rest
                * rest
                * rest
                * (offset * (1 + 3 * u + 6 * u * u)
                        + rate * length * u * (1 + 3 * u)
                        + bend * length * length * u * u / 2);
    }

    double rateAt(double x) {
        double u = Math.min(x / length, 1);
        return (1 - u)
                * (1 - u)
                * (-30 * offset * u * u / length + rate * (1 + 2 * u - 15 * u * u) + bend * length * u * (1 - 2.5 * u));
    }

    private double peakForce() {
        double peak = 0;
        for (int i = 1; i < SAMPLES; i++) {
            peak = Math.max(peak, Math.abs(bendAt(length * i / SAMPLES)));
        }
        return peak;
    }
}
