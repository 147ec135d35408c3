package org.hotlap.planner.candidates.internal;

import org.osgi.service.component.annotations.Component;
import java.util.List;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;

/** Offers the planner {@code candidates}. */
@Component(service = Strategy.class)
public final class CandidateStrategy implements Strategy<Planner> {
    static final Setting<Double> GRIP = Setting.number("grip_use", 0.92, 0.3, 1, "", "The part of the tyres' grip that plans use");
    static final Setting<Integer> LANES = Setting.count("lanes", 7, 2, 15, "Lateral targets across the track, beside the race line");
    static final Setting<Double> EDGE_MARGIN = Setting.number("edge_margin_m", 0.6, 0, 5, "m", "From the car's side to the edge, on the outermost targets");
    static final Setting<Double> GAP = Setting.number("gap_m", 3, 0.5, 100, "m", "The safety bound from tail to nose");
    static final Setting<Double> SIDE_GAP = Setting.number("side_gap_m", 1.3, 0.5, 6, "m", "The safety bound from side to side");
    static final Setting<Double> LINE_REWARD = Setting.number("line_reward_s", 0.03, 0, 5, "s", "Travel time that being on the race line is worth");
    static final Setting<Double> KEEP_REWARD = Setting.number("keep_reward_s", 0.1, 0, 5, "s", "Travel time that staying with a fresh manoeuvre is worth");
    static final Setting<Double> KEEP_TIME = Setting.number("keep_time_s", 3, 0.1, 30, "s", "How long that reward takes to decay");

    @Override
    public String name() {
        return "candidates";
    }

    @Override
    public Class<Planner> slot() {
        return Planner.class;
    }

    @Override
    public String summary() {
        return "Picks the quickest free manoeuvre among shifts to lanes and to the race line";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(GRIP, LANES, EDGE_MARGIN, GAP, SIDE_GAP, LINE_REWARD, KEEP_REWARD, KEEP_TIME);
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return new CandidatePlanner(setup, settings);
    }
}
