package org.hotlap.perception.clusters.internal;

import java.util.List;
import org.hotlap.api.Detector;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the detector {@code clusters}. */
@Component(service = Strategy.class)
public final class ClustersStrategy implements Strategy<Detector> {
    static final Setting<Double> RANGE =
            Setting.number("range_m", 150, 20, 250, "m", "How far along the road it looks, both ways.");
    static final Setting<Double> CLEARANCE =
            Setting.number("clearance_m", 0.15, 0.03, 1, "m", "Points nearer than this to the cloth are ground.");
    static final Setting<Double> REACH_ALONG = Setting.number(
            "reach_along_m", 1.8, 0.2, 5, "m", "How far apart neighbours in a cluster may be along the road.");
    static final Setting<Double> REACH_ACROSS =
            Setting.number("reach_across_m", 0.75, 0.2, 5, "m", "The same across the road.");
    static final Setting<Integer> MIN_POINTS =
            Setting.count("min_points", 3, 1, 100, "How many points make a neighbourhood the core of a cluster.");
    static final Setting<Double> BEAM_STEP = Setting.number(
            "beam_step_deg", 0.2, 0.02, 5, "deg", "Between neighbouring beams of one line of the LiDAR.");
    static final Setting<Boolean> DROP_DUST =
            Setting.flag("drop_dust", true, "Whether clusters whose points lie on no surface are dropped.");
    static final Setting<Boolean> USE_TRACK =
            Setting.flag("use_track", true, "Whether the track's map flattens the road and crops the walls.");

    @Override
    public String name() {
        return "clusters";
    }

    @Override
    public Class<Detector> slot() {
        return Detector.class;
    }

    @Override
    public String summary() {
        return "LiDAR with no learning: a cloth-simulation ground filter, then DBSCAN";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RANGE, CLEARANCE, REACH_ALONG, REACH_ACROSS, MIN_POINTS, BEAM_STEP, DROP_DUST, USE_TRACK);
    }

    @Override
    public Detector create(Setup setup, Settings settings) {
        return new ClusterDetector(setup, settings);
    }
}
