package org.hotlap.driving.racing;

import org.hotlap.api.Setting;

/** The settings that planners which race have in common. */
public final class RacingSettings {
    public static final Setting<Boolean> DEFEND = Setting.flag(
            "defend", false, "Covers the inside of the next turn against a car behind, as the rules allow");
    public static final Setting<Boolean> PUSH_TO_PASS = Setting.flag(
            "push_to_pass", true, "Spends push-to-pass where it decides a pass, or with defend prevents one");
    public static final Setting<Double> RUN_UP = Setting.number(
            "run_up_m", 22, 0, 60, "m", "The most that it holds back in a turn, to attack on the next straight");

    /** Of release 1.0.0. Profiles that set it still load. */
    public static final Setting<Double> SINGLE_FILE =
            Setting.number("single_file_below_mps", 58, 0, 100, "m/s", "Has no effect");

    private RacingSettings() {}
}
