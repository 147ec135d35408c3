package org.hotlap.estimator.online.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;

/** Turns an estimate from another run into a prior. The car is much as it was, but the day and the tyres are not. */
final class SavedEstimate {
    /** The least deviation of each value of a {@link CarEstimate} after a break. */
    private static final double[] LEAST_DEVIATION = {0.08, 0.08, 0.1, 0.1, 0.01, 0.01, 0.003, 0.08, 0.05, 0.05};
    /** The first lap counts on this part of the grip that the last one did. */
    private static final double FIRST_LAP = 0.88;

    private SavedEstimate() {}

    static Estimate asPrior(Estimate saved) {
        var values = saved.car().values();
        var car = CarEstimate.of(IntStream.range(0, values.size())
                .mapToObj(i -> new Uncertain(
                        values.get(i).value(), Math.max(values.get(i).deviation(), LEAST_DEVIATION[i])))
                .toList());
        var map = saved.grip();
        return new Estimate(
                car,
                new GripMap(
                        map.length(),
                        map.expected(),
                        Arrays.stream(map.cautious())
                                .map(grip -> FIRST_LAP * grip)
                                .toArray()),
                1);
    }
}
