package org.hotlap.fit.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hotlap.api.geometry.Angles;
import org.hotlap.car.Maths;

/** Values over a rising quantity, which is usually the time in seconds. It has at least one. */
public record TimeSeries(double[] times, double[] values) {
    private static final int MEAN_POINTS = 8;

    /** Gathers samples, and passes over any that is not finite or does not come after the last. */
    public static final class Builder {
        private final DoubleStream.Builder times = DoubleStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();
        private double last = Double.NEGATIVE_INFINITY;

        public void add(double time, double value) {
            if (time > last && Double.isFinite(time + value)) {
                times.add(time);
                values.add(value);
                last = time;
            }
        }

        public Optional<TimeSeries> build() {
            return Double.isFinite(last)
                    ? Optional.of(new TimeSeries(
                            times.build().toArray(), values.build().toArray()))
                    : Optional.empty();
        }
    }

    /** Interpolated; the first or last value outside the samples. */
    public double at(double time) {
        int i = indexAt(time);
        return i + 1 == times.length || time <= times[0]
                ? values[i]
                : values[i] + (values[i + 1] - values[i]) * (time - times[i]) / (times[i + 1] - times[i]);
    }

    /** The last value at or before a time. */
    public double held(double time) {
        return values[indexAt(time)];
    }

    /** Whether the samples span an interval, with none further apart in it than {@code maxStep}. */
    public boolean covers(double from, double to, double maxStep) {
        for (int i = indexAt(from); i + 1 < times.length && times[i] < to; i++) {
            if (times[i + 1] - times[i] > maxStep) {
                return false;
            }
        }
        return first() <= from && to <= last();
    }

    /** The mean rate of change over so long to each side of a time, as far as there are samples. */
    public double rate(double time, double reach) {
        double from = Math.max(first(), Math.min(last(), time) - reach);
        double to = Math.min(last(), Math.max(first(), time) + reach);
        return to > from ? (at(to) - at(from)) / (to - from) : 0;
    }

    /** The mean over so long to each side of a time. */
    public double mean(double time, double reach) {
        double sum = 0;
        for (int i = 0; i < MEAN_POINTS; i++) {
            sum += at(time + reach * ((2.0 * i + 1) / MEAN_POINTS - 1));
        }
        return sum / MEAN_POINTS;
    }

    public double first() {
        return times[0];
    }

    public double last() {
        return times[times.length - 1];
    }

    public TimeSeries scaled(double factor) {
        return new TimeSeries(
                times, DoubleStream.of(values).map(value -> factor * value).toArray());
    }

    /** Any function of time, at the same times. */
    public TimeSeries with(DoubleUnaryOperator function) {
        return new TimeSeries(times, DoubleStream.of(times).map(function).toArray());
    }

    /** The same values, each some seconds earlier. */
    public TimeSeries earlier(double seconds) {
        return new TimeSeries(DoubleStream.of(times).map(time -> time - seconds).toArray(), values);
    }

    /** The rate of change at each sample, by central differences. */
    public TimeSeries derivative() {
        double[] rates = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - 1);
            int to = Math.min(values.length - 1, i + 1);
            rates[i] = (values[to] - values[from]) / (times[to] - times[from]);
        }
        return new TimeSeries(times, rates);
    }

    /** The integral over the same times of any function of time, by the trapezoid rule. */
    public TimeSeries integralOf(DoubleUnaryOperator rate) {
        double[] sums = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            sums[i] = sums[i - 1]
                    + (times[i] - times[i - 1]) * (rate.applyAsDouble(times[i - 1]) + rate.applyAsDouble(times[i])) / 2;
        }
        return new TimeSeries(times, sums);
    }

    /** The same angles without their jumps of a whole turn. */
    public TimeSeries unwrapped() {
        double[] angles = values.clone();
        for (int i = 1; i < angles.length; i++) {
            angles[i] = angles[i - 1] + Angles.between(values[i - 1], values[i]);
        }
        return new TimeSeries(times, angles);
    }

    /** The same, and without the outlier that resampling leaves at such a jump. */
    public TimeSeries unwrappedWithoutOutliers() {
        double[] angles = values.clone();
        for (int i = 1; i < angles.length; i++) {
            double own = Angles.between(angles[i - 1], values[i]);
            double next = i + 1 < angles.length ? Angles.between(angles[i - 1], values[i + 1]) : own;
            // The median of this angle and its neighbours.
            angles[i] = angles[i - 1] + Maths.clamp(own, Math.min(0, next), Math.max(0, next));
        }
        return new TimeSeries(times, angles);
    }

    /** Of the last sample at or before a time, or else of the first. */
    private int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }
}
