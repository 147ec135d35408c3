package org.hotlap.pitwall.telemetry;

import java.util.NavigableMap;
import java.util.TreeMap;

/** The time at which a car first reached each distance. */
final class ArrivalTimes {
    private final NavigableMap<Double, Double> times = new TreeMap<>();

    void add(double distance, double time) {
        if (times.isEmpty() || distance > times.lastKey()) {
            times.put(distance, time);
        }
    }

    /** NaN where it has not been, or that has been forgotten. */
    double at(double distance) {
        var before = times.floorEntry(distance);
        var after = times.ceilingEntry(distance);
        if (before == null || after == null) {
            return Double.NaN;
        }
        double span = after.getKey() - before.getKey();
        return before.getValue()
                + (span == 0 ? 0 : (after.getValue() - before.getValue()) * (distance - before.getKey()) / span);
    }

    void forgetBefore(double distance) {
        var kept = times.floorKey(distance);
        if (kept != null) {
            times.headMap(kept, false).clear();
        }
    }

    ArrivalTimes copy() {
        var copy = new ArrivalTimes();
        copy.times.putAll(times);
        return copy;
    }
}
