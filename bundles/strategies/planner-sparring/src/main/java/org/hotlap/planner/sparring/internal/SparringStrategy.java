package org.hotlap.planner.sparring.internal;

import java.util.List;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.lanes.LaneCache;
import org.osgi.service.component.annotations.Component;

/** Offers the planner {@code sparring}. */
@Component(service = Strategy.class)
public final class SparringStrategy implements Strategy<Planner> {
    static final Setting<Double> PACE =
            Setting.number("pace", 1, 0.3, 1, "", "The part of its possible speed that it drives at, on straights too");
    static final Setting<Double> ODD_LINE = Setting.number(
            "odd_line",
            0,
            0,
            1,
            "",
            "How far its line departs from the race line, towards one that wanders from edge to edge");
    static final Setting<Double> EARLY_BRAKING =
            Setting.number("early_braking_m", 0, 0, 200, "m", "How much earlier it brakes for each turn");
    static final Setting<String> BLOCKS =
            Setting.choice("blocks", Blocking.WORDS, "How it defends against a car close behind");
    static final Setting<Boolean> PUSH_TO_PASS = Setting.flag(
            "push_to_pass", false, "Whether it uses push-to-pass at every full throttle, until none is left");

    @Override
    public String name() {
        return "sparring";
    }

    @Override
    public Class<Planner> slot() {
        return Planner.class;
    }

    @Override
    public String summary() {
        return "A practice opponent with its own pace, line and braking points, which can block within the rules or against them";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LaneCache.GRIP, PACE, ODD_LINE, EARLY_BRAKING, BLOCKS, PUSH_TO_PASS);
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return new SparringPlanner(setup, settings);
    }
}
