package org.hotlap.driving.lanes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hotlap.api.road.Track;

/** A quantity sampled at even steps round a lap. */
public final class LapSeries {
    private final double[] values;
    private final double step;
    private final double perMetre;

    private LapSeries(double[] values, double step) {
        this.values = values;
        this.step = step;
        perMetre = 1 / step;
    }

    /** Samples a function of s about every {@code spacing} metres. */
    public static LapSeries sample(Track track, double spacing, DoubleUnaryOperator function) {
        int size = (int) Math.ceil(track.length() / spacing);
        double step = track.length() / size;
        return of(size, step, i -> function.applyAsDouble(i * step));
    }

    static LapSeries of(int size, double step, IntToDoubleFunction value) {
        // The first value stands again at the end, so that reading needs no wrap.
        double[] values = new double[size + 1];
        Arrays.setAll(values, i -> value.applyAsDouble(i == size ? 0 : i));
        return new LapSeries(values, step);
    }

    /** Another quantity on the same samples. */
    LapSeries alike(IntToDoubleFunction value) {
        return of(size(), step, value);
    }

    int size() {
        return values.length - 1;
    }

    double step() {
        return step;
    }

    double get(int i) {
        return values[i >= 0 && i < values.length ? i : Math.floorMod(i, size())];
    }

    /** The value at an s from 0 up to the lap's length. */
    public double at(double s) {
        double position = s * perMetre;
        int i = Math.min((int) position, values.length - 2);
        return values[i] + (position - i) * (values[i + 1] - values[i]);
    }

    LapSeries plus(LapSeries other) {
        return alike(i -> get(i) + other.get(i));
    }

    /** The first derivative by s. */
    LapSeries rate() {
        return alike(i -> (get(i + 1) - get(i - 1)) / (2 * step));
    }

    /** The second derivative by s. */
    LapSeries bend() {
        return alike(i -> (get(i + 1) - 2 * get(i) + get(i - 1)) / (step * step));
    }

    /** A smooth series that is nowhere above this one, with no detail shorter than about {@code width} metres. */
    LapSeries smoothBelow(double width) {
        int reach = reach(width);
        var smooth = smooth(width);
        // Blurring fills the dips. Each excess is spread over all that a blur can mix it with, and taken off again.
        var excess = alike(i -> {
                    double most = 0;
                    for (int k = -3 * reach; k <= 3 * reach; k++) {
                        most = Math.max(most, smooth.get(i + k) - get(i + k));
                    }
                    return most;
                })
                .smooth(width);
        return alike(i -> smooth.get(i) - excess.get(i));
    }

    /** Three running means, which together are close to a Gaussian and reach over {@code width} metres. */
    LapSeries smooth(double width) {
        int reach = reach(width);
        return mean(reach).mean(reach).mean(reach);
    }

    private int reach(double width) {
        return Math.max(1, (int) Math.round(width / step / 6));
    }

    private LapSeries mean(int reach) {
        return alike(i -> {
            double sum = 0;
            for (int k = -reach; k <= reach; k++) {
                sum += get(i + k);
            }
            return sum / (2 * reach + 1);
        });
    }
}
