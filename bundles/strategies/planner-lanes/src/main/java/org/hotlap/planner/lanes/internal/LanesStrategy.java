package org.hotlap.planner.lanes.internal;

import java.util.List;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.manoeuvres.MarginSettings;
import org.osgi.service.component.annotations.Component;

/** Offers the planner {@code lanes}. */
@Component(service = Strategy.class)
public final class LanesStrategy implements Strategy<Planner> {
    static final Setting<Double> PASS_GAIN = Setting.number(
            "pass_gain_s", 0.06, 0, 5, "s", "Travel time that another lane must gain before the car stops trailing");
    static final Setting<Double> DWELL =
            Setting.number("dwell_s", 0.5, 0, 30, "s", "How long a lane is kept after a merge, unless it is unsafe");

    @Override
    public String name() {
        return "lanes";
    }

    @Override
    public Class<Planner> slot() {
        return Planner.class;
    }

    @Override
    public String summary() {
        return "Maintains a lane, trails the car ahead, and merges by minimum jerk when that is safe";
    }

    @Override
    public List<Setting<?>> settings() {
        return MarginSettings.settingsWith(PASS_GAIN, DWELL);
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return new LanePlanner(setup, settings);
    }
}
