package org.hotlap.tracker.kf.internal;

import java.util.List;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.Tracker;
import org.osgi.service.component.annotations.Component;

/** Offers the tracker {@code kf}. */
@Component(service = Strategy.class)
public final class KalmanStrategy implements Strategy<Tracker> {
    static final Setting<Double> MIN_SCORE =
            Setting.number("min_score", 0.3, 0, 1, "", "Detections with a lower score are dropped.");
    static final Setting<Double> EDGE_MARGIN = Setting.number(
            "edge_margin_m",
            0.3,
            -2,
            20,
            "m",
            "How far past the track's edge a new car's centre may be, unless its box reaches onto the track.");
    static final Setting<Integer> BIRTH_HITS =
            Setting.count("birth_hits", 3, 1, 20, "How many detections it takes before a new car is reported.");
    static final Setting<Double> PROOF = Setting.number(
            "proof_s",
            0.6,
            0,
            5,
            "s",
            "How long a new car must last before it is reported, if false cars have been seen.");
    static final Setting<Double> HOLD =
            Setting.number("hold_s", 1.5, 0.1, 10, "s", "How long a moving car is kept when nothing sees it.");
    static final Setting<Double> HOLD_ALONGSIDE =
            Setting.number("hold_alongside_s", 3, 0.1, 10, "s", "The same for a car that is alongside or at rest.");
    static final Setting<Double> MAX_DELAY =
            Setting.number("max_delay_s", 0.6, 0.05, 2, "s", "Detections that arrive later than this are dropped.");

    @Override
    public String name() {
        return "kf";
    }

    @Override
    public Class<Tracker> slot() {
        return Tracker.class;
    }

    @Override
    public String summary() {
        return "Kalman filters that turn with the road; fuses any detectors, late or out of order";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(MIN_SCORE, EDGE_MARGIN, BIRTH_HITS, PROOF, HOLD, HOLD_ALONGSIDE, MAX_DELAY);
    }

    @Override
    public Tracker create(Setup setup, Settings settings) {
        return new KalmanTracker(setup, settings);
    }
}
