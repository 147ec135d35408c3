package org.hotlap.localizer.ekf.internal;

import java.util.List;
import org.hotlap.api.Localizer;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the localizer {@code ekf}. */
@Component(service = Strategy.class)
public final class EkfStrategy implements Strategy<Localizer> {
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

    @Override
    public String name() {
        return "ekf";
    }

    @Override
    public Class<Localizer> slot() {
        return Localizer.class;
    }

    @Override
    public String summary() {
        return "Inertial Kalman filter on GNSS, heading and wheel speeds, with a health gate on each source";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ACCELEROMETER_NOISE, GYRO_NOISE, VELOCITY_NOISE, MAX_FIX_ERROR, MAX_DELAY);
    }

    @Override
    public Localizer create(Setup setup, Settings settings) {
        return new EkfLocalizer(setup, settings);
    }
}
