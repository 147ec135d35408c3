package org.hotlap.perception.radar.internal;

import java.util.List;
import org.hotlap.api.Detector;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.osgi.service.component.annotations.Component;

/** Offers the detector {@code radar}. */
@Component(service = Strategy.class)
public final class RadarStrategy implements Strategy<Detector> {
    static final Setting<Double> MOVING = Setting.number(
            "moving_mps", 2, 0.1, 20, "m/s", "An echo with less speed along the beam counts as standing.");
    static final Setting<Double> WALL_CLEARANCE = Setting.number(
            "wall_clearance", 3, 0, 10, "", "How many deviations a standing echo must be inside the track's edge.");

    @Override
    public String name() {
        return "radar";
    }

    @Override
    public Class<Detector> slot() {
        return Detector.class;
    }

    @Override
    public String summary() {
        return "Radar object lists, laid onto the banked road and rid of the walls' echoes";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(MOVING, WALL_CLEARANCE);
    }

    @Override
    public Detector create(Setup setup, Settings settings) {
        return new RadarDetector(setup, settings);
    }
}
