package org.hotlap.ros2.internal.sensors;

import java.util.HashMap;
import java.util.Map;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * Thins fixes and headings to their sensor's rate. A peer that sends them more often repeats their errors, and a filter
 * that takes each for new evidence grows too sure of them.
 */
final class Decimator {
    /** As parts of the period: the least mean interval, which allows for a quick clock, and how early a reading may be. */
    private static final double INTERVAL = 0.98;

    private static final double JITTER = 0.5;

    private final Map<Sensor, Double> due = new HashMap<>();

    static boolean appliesTo(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.GNSS || sensor.kind() == Sensor.Kind.HEADING;
    }

    boolean admits(Reading reading) {
        var sensor = reading.sensor();
        if (!appliesTo(sensor) || Double.isNaN(reading.time())) {
            return true;
        }
        double next = due.getOrDefault(sensor, reading.time());
        double early = (next - reading.time()) / sensor.period();
        // One that is earlier than the last that was taken shows that the clock has stepped back.
        boolean steppedBack = early > JITTER + INTERVAL;
        if (early > JITTER && !steppedBack) {
            return false;
        }
        due.put(sensor, (steppedBack ? reading.time() : Math.max(next, reading.time())) + INTERVAL * sensor.period());
        return true;
    }
}
