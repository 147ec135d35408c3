package org.hotlap.planner.sparring.internal;

import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.Lateral;

/**
 * A path that settles on a lane without overshoot. Its distance from the lane, u metres of s after its start, is
 * x = (a + b u + c u²) e^(−λu).
 */
record LaneChange(Lane lane, double a, double b, double c, double lambda) {
    /** From a d and its first two derivatives at an s. It covers most of the way in five times a length in metres. */
    static LaneChange from(Lane lane, double s, Lateral start, double length) {
        double lambda = 1 / length;
        double x = start.offset() - lane.offset().at(s);
        double rate = start.rate() - lane.rate().at(s);
        double bend = start.bend() - lane.bend().at(s);
        return new LaneChange(lane, x, rate + lambda * x, (bend + 2 * lambda * rate + lambda * lambda * x) / 2, lambda);
    }

    /** At an s within the lap, which is u metres after the start. */
    Lateral at(double s, double u) {
        double fading = Math.exp(-lambda * u);
        double p = a + (b + c * u) * u;
        double slope = b + 2 * c * u;
        return new Lateral(
                lane.offset().at(s) + p * fading,
                lane.rate().at(s) + (slope - lambda * p) * fading,
                lane.bend().at(s) + (2 * c - 2 * lambda * slope + lambda * lambda * p) * fading);
    }
}
