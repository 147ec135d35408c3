package org.hotlap.fit.internal.log;

import java.util.Map;
import java.util.Objects;
import org.hotlap.fit.signal.TimeSeries;

/**
 * A car's log in SI units, with pedals from 0 to 1. It always has speed, yaw rate, steering and a pose.
 *
 * @param brakeIsPressure whether the brake was logged as a pressure, whose full scale is then an assumption
 * @param surveyed whether the pose was logged, and not integrated from the speeds
 */
public record Log(String source, Map<LogChannel, TimeSeries> signals, boolean brakeIsPressure, boolean surveyed) {
    public boolean has(LogChannel channel) {
        return signals.containsKey(channel);
    }

    /** Whether the log says how the car was driven and braked. */
    public boolean hasPedals() {
        return has(LogChannel.THROTTLE) && has(LogChannel.BRAKE);
    }

    TimeSeries get(LogChannel channel) {
        return Objects.requireNonNull(signals.get(channel));
    }
}
