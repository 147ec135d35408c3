package org.hotlap.driving.manoeuvres;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Setting;

/** The settings that say how much room a planner leaves. */
public final class MarginSettings {
    static final Setting<Double> GRIP =
            Setting.number("grip_use", 0.93, 0.3, 1, "", "The part of the tyres' grip that plans use");
    static final Setting<Integer> LANES =
            Setting.count("lanes", 7, 2, 15, "Lanes across the track, beside the race line");
    static final Setting<Double> EDGE_MARGIN =
            Setting.number("edge_margin_m", 0.8, 0, 5, "m", "From the car's side to the edge, on the outermost lanes");
    static final Setting<Double> GAP = Setting.number("gap_m", 3, 0.5, 100, "m", "The safety bound from tail to nose");
    static final Setting<Double> SIDE_GAP =
            Setting.number("side_gap_m", 1.3, 0.5, 6, "m", "The safety bound from side to side");

    private MarginSettings() {}

    /** These settings, followed by a planner's own. */
    public static List<Setting<?>> settingsWith(Setting<?>... own) {
        return Stream.concat(Stream.of(GRIP, LANES, EDGE_MARGIN, GAP, SIDE_GAP, SingleFile.SLOW_TURN), Stream.of(own))
                .toList();
    }
}
