package org.hotlap.fit.internal.log;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.geometry.Angles;

/** One channel's values at rising times, in seconds from the start of the log. */
public record LogSignal(double[] times, double[] values) {
    /** Samples further apart than this leave a gap that is not bridged, in seconds. */
    static final double LONGEST_STEP_S = 0.26;

    /** The value at a time, interpolated; the first or last one outside the log. */
    double at(double time) {
        int i = before(time);
        if (i + 1 == times.length || time <= times[0]) {
            return values[i];
        }
        return values[i] + (values[i + 1] - values[i]) * (time - times[i]) / (times[i + 1] - times[i]);
    }

    /** The last value at or before a time. */
    double held(double time) {
        return values[before(time)];
    }

    boolean covers(double from, double to) {
        for (int i = before(from); i + 1 < times.length && times[i] < to; i++) {
            if (times[i + 1] - times[i] > LONGEST_STEP_S) {
                return false;
            }
        }
        return times[0] <= from && to <= times[times.length - 1];
    }

    LogSignal scaled(double factor) {
        return new LogSignal(
                times, Arrays.stream(values).map(value -> factor * value).toArray());
    }

    /** The same values, each some seconds earlier. */
    LogSignal earlier(double seconds) {
        return new LogSignal(Arrays.stream(times).map(time -> time - seconds).toArray(), values);
    }

    /** The same angles without their jumps of a whole turn. */
    LogSignal unwound() {
        double[] unwound = values.clone();
        for (int i = 1; i < values.length; i++) {
            unwound[i] = unwound[i - 1] + Angles.between(values[i - 1], values[i]);
        }
        return new LogSignal(times, unwound);
    }

    /** The rate of change, by central differences. */
    LogSignal rate() {
        double[] rates = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - 1);
            int to = Math.min(values.length - 1, i + 1);
            rates[i] = (values[to] - values[from]) / (times[to] - times[from]);
        }
        return new LogSignal(times, rates);
    }

    /** The integral over the same times of any function of time, by the trapezoid rule. */
    LogSignal integralOf(DoubleUnaryOperator rate) {
        double[] sums = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            sums[i] = sums[i - 1]
                    + (times[i] - times[i - 1]) * (rate.applyAsDouble(times[i - 1]) + rate.applyAsDouble(times[i])) / 2;
        }
        return new LogSignal(times, sums);
    }

    private int before(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }
}
