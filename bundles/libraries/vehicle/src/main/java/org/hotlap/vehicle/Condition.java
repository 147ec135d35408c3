package org.hotlap.vehicle;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * The car's slowly changing state, which the chassis reports ten times a second.
 *
 * @param levels of the gauges that the link has heard; one that it lacks is left out
 * @param alarms those of the drive-by-wire unit that are now set
 */
public record Condition(Sensor sensor, double time, List<Level> levels, List<Alarm> alarms) implements Reading {
    /** What one gauge shows, in its own unit. */
    public record Level(Gauge gauge, double value) {}

    /** A value that is not finite counts as not reported. */
    public Condition {
        levels = levels.stream().filter(level -> Double.isFinite(level.value())).toList();
        alarms = alarms.stream().distinct().sorted().toList();
    }

    public static Condition of(Sensor sensor, double time, Map<Gauge, Double> levels, Collection<Alarm> alarms) {
        var inOrder = Stream.of(Gauge.values())
                .map(gauge -> new Level(gauge, levels.getOrDefault(gauge, Double.NaN)))
                .toList();
        return new Condition(sensor, time, inOrder, List.copyOf(alarms));
    }

    /** NaN if the gauge is not reported. */
    public double level(Gauge gauge) {
        for (var level : levels) {
            if (level.gauge() == gauge) {
                return level.value();
            }
        }
        return Double.NaN;
    }

    /** Of the coldest tyre, in °C; NaN if it is not reported. */
    public double tyreTemperature() {
        return level(Gauge.TYRE_TEMPERATURE);
    }

    /** In litres; NaN if it is not reported. */
    public double fuel() {
        return level(Gauge.FUEL);
    }
}
