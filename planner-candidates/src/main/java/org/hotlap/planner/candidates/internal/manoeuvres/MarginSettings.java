package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.Setting;
import org.hotlap.driving.lanes.LaneCache;

/** The settings that say how much room a planner leaves. */
public final class MarginSettings {

    static final Setting<Double> GAP = Setting.number("gap_m", 3, 0.5, 100, "m", "The safety bound from tail to nose");
    static final Setting<Double> SIDE_GAP =
            Setting.number("side_gap_m", 1.3, 0.5, 6, "m", "The safety bound from side to side");

    private MarginSettings() {}

    /** These settings, followed by a planner's own. */
    public static List<Setting<?>> settingsWith(Setting<?>... own) {
        return Stream.concat(
                        Stream.of(LaneCache.GRIP, LaneCache.LANES, LaneCache.EDGE_MARGIN, GAP, SIDE_GAP),
                        Stream.of(own))
                .toList();
    }
}
