package org.hotlap.localization.filter;

import java.util.List;
import org.hotlap.api.Setting;

/** The settings of a {@link NavigationFilter}. */
public final class FilterSettings {
    static final Setting<Double> ACCELEROMETER_NOISE = Setting.number(
            "accelerometer_noise", 0.04, 0.001, 2, "m/s²/√Hz", "The accelerometers' noise, vibration included.");
    static final Setting<Double> GYRO_NOISE =
            Setting.number("gyro_noise", 0.0005, 0.00001, 0.1, "rad/s/√Hz", "The gyros' noise, vibration included.");
    static final Setting<Double> VELOCITY_NOISE =
            Setting.number("velocity_noise_mps", 0.04, 0.005, 2, "m/s", "The error of an RTK receiver's velocity.");
    static final Setting<Double> MAX_FIX_ERROR =
            Setting.number("max_fix_error_m", 5, 0.02, 100, "m", "A fix that claims a larger error is not used.");
    static final Setting<Double> MAX_DELAY =
            Setting.number("max_delay_s", 0.3, 0.02, 2, "s", "Readings that arrive later than this are dropped.");

    public static final List<Setting<?>> ALL =
            List.of(ACCELEROMETER_NOISE, GYRO_NOISE, VELOCITY_NOISE, MAX_FIX_ERROR, MAX_DELAY);

    private FilterSettings() {}
}
