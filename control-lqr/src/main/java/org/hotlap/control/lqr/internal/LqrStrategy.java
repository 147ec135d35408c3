package org.hotlap.control.lqr.internal;

import java.util.List;
import org.hotlap.api.Controller;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.SpeedControl;
import org.osgi.service.component.annotations.Component;

/** Offers the controller {@code lqr}. Each weight is one over the square of a tolerance (Bryson's rule). */
@Component(service = Strategy.class)
public final class LqrStrategy implements Strategy<Controller> {
    static final Setting<Double> OFFSET =
            Setting.number("offset_m", 0.25, 0.02, 5, "m", "Tolerated distance from the plan, at the look-ahead point");
    static final Setting<Double> DRIFT =
            Setting.number("drift_mps", 0.4, 0.05, 20, "m/s", "Tolerated speed across the plan");
    static final Setting<Double> YAW_RATE =
            Setting.number("yaw_rate_radps", 0.4, 0.01, 5, "rad/s", "Tolerated error in yaw rate");
    static final Setting<Double> STEER = Setting.number(
            "steer_rad",
            0.012,
            0.001,
            0.3,
            "rad",
            "Tolerated steering beyond the feed-forward at 40 m/s; it falls with speed");
    static final Setting<Double> LOOK_AHEAD =
            Setting.number("look_ahead_m", 1, 0, 30, "m", "Distance to the look-ahead point at rest");
    static final Setting<Double> LOOK_AHEAD_TIME =
            Setting.number("look_ahead_s", 0.33, 0, 2, "s", "How that distance grows with speed");

    @Override
    public String name() {
        return "lqr";
    }

    @Override
    public Class<Controller> slot() {
        return Controller.class;
    }

    @Override
    public String summary() {
        return "Optimal feedback on the car's offset and heading, scheduled by speed";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(OFFSET, DRIFT, YAW_RATE, STEER, LOOK_AHEAD, LOOK_AHEAD_TIME, SpeedControl.GAIN);
    }

    @Override
    public Controller create(Setup setup, Settings settings) {
        return new Lqr(setup.car(), settings);
    }
}
