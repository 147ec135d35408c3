package org.hotlap.planner.candidates.internal;

import java.util.List;
import org.hotlap.api.Planner;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.driving.racing.RacingSettings;
import org.hotlap.planner.candidates.internal.manoeuvres.MarginSettings;
import org.osgi.service.component.annotations.Component;

/** Offers the planner {@code candidates}. */
@Component(service = Strategy.class)
public final class CandidateStrategy implements Strategy<Planner> {
    static final Setting<Double> LINE_REWARD =
            Setting.number("line_reward_s", 0.035, 0, 5, "s", "Travel time that being on the race line is worth");
    static final Setting<Double> KEEP_REWARD =
            Setting.number("keep_reward_s", 0.1, 0, 5, "s", "Travel time that staying with a fresh manoeuvre is worth");
    static final Setting<Double> KEEP_TIME =
            Setting.number("keep_time_s", 3, 0.1, 30, "s", "How long that reward takes to decay");

    /** Of release 1.0.0. Profiles that set it still load. */
    private static final Setting<Double> ATTACK_PERIOD =
            Setting.number("attack_period_s", 30, 0, 3600, "s", "Has no effect");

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
        return MarginSettings.settingsWith(
                LINE_REWARD,
                KEEP_REWARD,
                KEEP_TIME,
                RacingSettings.DEFEND,
                RacingSettings.PUSH_TO_PASS,
                RacingSettings.RUN_UP,
                ATTACK_PERIOD,
                RacingSettings.SINGLE_FILE);
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        return new CandidatePlanner(setup, settings);
    }
}
