package org.hotlap.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Runs a filter over measurements in the order in which they were taken, whatever the order in which they arrive. It
 * keeps the estimate after each recent one, so a late one rewinds the filter and the newer ones are applied again.
 *
 * @param <M> a measurement
 * @param <E> an estimate, which must be immutable
 */
public final class Timeline<M, E> {
    private final double memory;
    private final ToDoubleFunction<M> time;
    private final Comparator<M> order;
    private final BiFunction<E, M, E> step;
    private final List<M> measurements = new ArrayList<>();
    /** Entry i is the estimate before measurement i. Those that a late measurement has made stale are absent. */
    private final List<E> estimates = new ArrayList<>();

    private double forgottenUntil = Double.NEGATIVE_INFINITY;

    /**
     * Starts from an estimate that knows no measurement.
     *
     * @param memory how late a measurement may be, in seconds
     * @param ties orders the measurements of one instant
     * @param step gives the estimate after one more measurement
     */
    public Timeline(E first, double memory, ToDoubleFunction<M> time, Comparator<M> ties, BiFunction<E, M, E> step) {
        this.memory = memory;
        this.time = time;
        this.order = Comparator.comparingDouble(time).thenComparing(ties);
        this.step = step;
        estimates.add(first);
    }

    /** Puts a measurement in its place, unless it is too late or its time is no number. */
    public void add(M measurement) {
        if (!(time.applyAsDouble(measurement) >= forgottenUntil)) {
            return;
        }
        int place = measurements.size();
        while (place > 0 && order.compare(measurements.get(place - 1), measurement) > 0) {
            place--;
        }
        measurements.add(place, measurement);
        if (estimates.size() > place + 1) {
            estimates.subList(place + 1, estimates.size()).clear();
        }
    }

    /** The estimate after the measurements up to a time, or the oldest that is kept. */
    public E upTo(double then) {
        int count = 0;
        while (count < measurements.size() && time.applyAsDouble(measurements.get(count)) <= then) {
            count++;
        }
        return after(count);
    }

    /** The estimate after all measurements. What is then older than the memory can no longer be rewound to. */
    public E estimate(double now) {
        after(measurements.size());
        forgottenUntil = Math.max(forgottenUntil, now - memory);
        int old = 0;
        while (old < measurements.size() && time.applyAsDouble(measurements.get(old)) < forgottenUntil) {
            old++;
        }
        measurements.subList(0, old).clear();
        estimates.subList(0, old).clear();
        return estimates.get(estimates.size() - 1);
    }

    private E after(int count) {
        for (int i = estimates.size() - 1; i < count; i++) {
            estimates.add(step.apply(estimates.get(i), measurements.get(i)));
        }
        return estimates.get(count);
    }
}
