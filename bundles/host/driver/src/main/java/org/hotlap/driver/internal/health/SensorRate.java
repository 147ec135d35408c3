package org.hotlap.driver.internal.health;

import org.hotlap.api.driving.Tick;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.jspecify.annotations.Nullable;

/** Measures how often one sensor reports. */
final class SensorRate {
    /** A sensor is silent after so many periods and seconds without a reading. */
    private static final double SILENT_PERIODS = 4;

    private static final double SILENT_SECONDS = 0.15;

    /** What a sensor that has just been switched on has on top, in seconds. */
    private static final double WAKING = 0.5;

    /** It is slow if its readings are on average this many periods apart. */
    private static final double SLOW_PERIODS = 2;

    /** The weight of the newest interval in that average. */
    private static final double AVERAGING = 0.15;

    private final Sensor sensor;
    private double last;
    private double interval;
    private @Nullable Reading newest;

    SensorRate(Sensor sensor, double time) {
        this.sensor = sensor;
        last = time + WAKING;
        interval = sensor.period();
    }

    void add(Reading reading, double time) {
        if (newest != null && reading.time() == newest.time() && time > last) {
            // The same reading again is no sign of life.
            return;
        }
        if (newest != null && time > last) {
            interval += AVERAGING * (Math.min(time - last, allowance()) - interval);
        }
        newest = reading;
        last = time;
    }

    Sensor sensor() {
        return sensor;
    }

    @Nullable
    Reading newest() {
        return newest;
    }

    double silentFor(double time) {
        return time - last;
    }

    boolean silent(double time) {
        return silentFor(time) > allowance();
    }

    boolean slow() {
        return interval > SLOW_PERIODS * Math.max(sensor.period(), Tick.PERIOD);
    }

    private double allowance() {
        return SILENT_PERIODS * sensor.period() + SILENT_SECONDS;
    }
}
