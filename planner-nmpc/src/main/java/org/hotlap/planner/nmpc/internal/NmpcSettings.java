package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.driving.racing.RacingSettings;

/** What a profile chose for the planner. */
record NmpcSettings(
        String solver,
        double horizon,
        int stages,
        double gripUse,
        double edgeMargin,
        double sideGap,
        double followingGap,
        double draftingGap,
        double slipstream,
        double drafting,
        boolean defends) {
    private static final Setting<String> SOLVER = Setting.choice(
            "solver",
            List.of("sqp", "ipopt"),
            "sqp needs nothing installed; ipopt solves each cycle to the optimum, far more slowly");
    private static final Setting<Double> HORIZON = Setting.number("horizon_s", 3, 1, 8, "s", "How far it looks ahead");
    private static final Setting<Integer> STAGES =
            Setting.count("stages", 20, 15, 200, "Steps over the horizon, growing in length");
    private static final Setting<Double> GRIP_USE =
            Setting.number("grip_use", 0.985, 0.3, 1, "", "The part of each axle's grip that a plan may use");
    private static final Setting<Double> EDGE_MARGIN =
            Setting.number("edge_margin_m", 0.25, 0, 3, "m", "Kept between the car's corners and the road's edges");
    private static final Setting<Double> SIDE_GAP =
            Setting.number("side_gap_m", 0.9, 0.3, 5, "m", "Kept beside another car");
    private static final Setting<Double> FOLLOWING_GAP = Setting.number(
            "following_gap_m", 3, 1, 50, "m", "Kept from nose to tail, and more where the car ahead will brake");
    private static final Setting<Double> DRAFTING_GAP =
            Setting.number("drafting_gap_m", 1.5, 1, 50, "m", "The same behind an equally fast car that will not slow");
    private static final Setting<Double> SLIPSTREAM = Setting.number(
            "slipstream", 1, 0, 1, "", "The part of a wake's saving in drag that a plan counts on; 0 ignores wakes");
    private static final Setting<Double> DRAFTING = Setting.number(
            "drafting", 1, 0, 10, "", "The weight of the cost that draws it into a slipstream; 0 turns that cost off");

    static final List<Setting<?>> SETTINGS = List.of(
            SOLVER,
            HORIZON,
            STAGES,
            GRIP_USE,
            EDGE_MARGIN,
            SIDE_GAP,
            FOLLOWING_GAP,
            DRAFTING_GAP,
            SLIPSTREAM,
            DRAFTING,
            RacingSettings.DEFEND,
            RacingSettings.PUSH_TO_PASS,
            RacingSettings.RUN_UP,
            RacingSettings.SINGLE_FILE);

    static NmpcSettings of(Settings chosen) {
        return new NmpcSettings(
                chosen.get(SOLVER),
                chosen.get(HORIZON),
                chosen.get(STAGES),
                chosen.get(GRIP_USE),
                chosen.get(EDGE_MARGIN),
                chosen.get(SIDE_GAP),
                chosen.get(FOLLOWING_GAP),
                chosen.get(DRAFTING_GAP),
                chosen.get(SLIPSTREAM),
                chosen.get(DRAFTING),
                chosen.get(RacingSettings.DEFEND));
    }
}
