package org.hotlap.api.prediction;

import java.util.List;

/**
 * One future of an opponent.
 *
 * @param weight its probability
 * @param start the time of the first point, in seconds
 * @param step the time from each point to the next, in seconds
 * @param points at least two
 */
public record PredictedPath(double weight, double start, double step, List<PredictedPoint> points) {
    public PredictedPath {
        points = List.copyOf(points);
    }

    /** Where it is at a time in seconds. After the last point it keeps its speed and its d. */
    public PredictedPoint at(double time) {
        double steps = Math.max(0, (time - start) / step);
        int k = Math.min((int) steps, points.size() - 2);
        var from = points.get(k);
        var to = points.get(k + 1);
        double part = Math.min(1, steps - k);
        return new PredictedPoint(
                from.s() + (steps - k) * (to.s() - from.s()),
                from.d() + part * (to.d() - from.d()),
                from.speed() + part * (to.speed() - from.speed()),
                from.alongSpread() + part * (to.alongSpread() - from.alongSpread()),
                from.acrossSpread() + part * (to.acrossSpread() - from.acrossSpread()));
    }
}
