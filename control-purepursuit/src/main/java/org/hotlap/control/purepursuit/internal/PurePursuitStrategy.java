package org.hotlap.control.purepursuit.internal;

import java.util.List;
import org.hotlap.api.Controller;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.SpeedControl;
import org.osgi.service.component.annotations.Component;

/** Offers the controller {@code purepursuit}. */
@Component(service = Strategy.class)
public final class PurePursuitStrategy implements Strategy<Controller> {
    static final Setting<Double> LOOK_AHEAD =
            Setting.number("look_ahead_m", 3, 1, 50, "m", "Distance to the target at rest");
    static final Setting<Double> LOOK_AHEAD_TIME =
            Setting.number("look_ahead_s", 0.33, 0.1, 3, "s", "How that distance grows with speed");
    static final Setting<Double> YAW_GAIN = Setting.number(
            "yaw_gain_s", 0.1, 0, 0.5, "s", "Steering per unit of error in yaw rate at 30 m/s; it falls above that");

    @Override
    public String name() {
        return "purepursuit";
    }

    @Override
    public Class<Controller> slot() {
        return Controller.class;
    }

    @Override
    public String summary() {
        return "Steers along the arc through a point ahead on the plan";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LOOK_AHEAD, LOOK_AHEAD_TIME, YAW_GAIN, SpeedControl.GAIN);
    }

    @Override
    public Controller create(Setup setup, Settings settings) {
        return new PurePursuit(setup.car(), settings);
    }
}
