package org.hotlap.planner.lanes.internal;

import java.util.List;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.lanes.LaneCache;
import org.osgi.service.component.annotations.Component;

/** Offers the planner {@code lanes}. */
@Component(service = Strategy.class)
public final class LanesStrategy implements Strategy<Planner> {
    static final Setting<Double> GAP =
            Setting.number("gap_m", 3, 0.5, 100, "m", "The least distance from tail to nose");
    static final Setting<Double> SIDE_GAP =
            Setting.number("side_gap_m", 1.3, 0.5, 6, "m", "The distance to keep from side to side");
    static final Setting<Double> SLOW_TURN = Setting.number(
            "single_file_below_mps", 58, 0, 100, "m/s", "No pass is begun before a turn that is slower than this");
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
        return List.of(
                LaneCache.GRIP, LaneCache.LANES, LaneCache.EDGE_MARGIN, GAP, SIDE_GAP, SLOW_TURN, PASS_GAIN, DWELL);
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return new LanePlanner(setup, settings);
    }
}
