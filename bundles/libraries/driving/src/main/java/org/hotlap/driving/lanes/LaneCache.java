package org.hotlap.driving.lanes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hotlap.api.Setting;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.Envelope;
import org.hotlap.car.Shared;
import org.jspecify.annotations.Nullable;

/** The lanes of a track, and what a car can do on them at each level of grip. Planners that agree on these share one. */
public final class LaneCache {
    public static final Setting<Double> GRIP =
            Setting.number("grip_use", 0.93, 0.3, 1, "", "The part of the tyres' grip that plans use");
    public static final Setting<Integer> LANES =
            Setting.count("lanes", 7, 2, 15, "Lanes across the track, beside the race line");
    public static final Setting<Double> EDGE_MARGIN =
            Setting.number("edge_margin_m", 0.8, 0, 5, "m", "From the car's side to the edge, on the outermost lanes");

    /** The envelope is sampled at grips that are this far apart. */
    private static final double GRIP_STEP = 0.2;

    private static final Shared<Key, LaneCache> ALL = new Shared<>(LaneCache::new);

    private record Key(Track track, Line line, Car car, int lanes, double edgeMargin, double gripUse) {}

    private record TableKey(double grip, CarEstimate estimate) {}

    /** The grip is that of one table, everywhere on the lap. */
    record UniformKey(Lane lane, double grip) {}

    private final LaneBank bank;
    private final Key key;
    private @Nullable SideBySideLines sideBySide;
    private final Envelope envelope;
    private final double gripUse;
    private final Map<Integer, GripTable> sampled = new ConcurrentHashMap<>();
    private final Shared<TableKey, GripTable> between = new Shared<>(this::interpolate);
    private final Shared<UniformKey, SpeedCeiling> uniform = new Shared<>(this::makeUniform);

    private LaneCache(Key key) {
        bank = new LaneBank(key.track, key.line, key.lanes, key.car.body().width() / 2 + key.edgeMargin);
        this.key = key;
        gripUse = key.gripUse;
        envelope = Envelope.forDriving(key.car).withGrip(key.gripUse);
    }

    /** With the settings that this class declares. */
    public static LaneCache of(Setup setup, Settings settings) {
        return ALL.of(new Key(
                setup.track(),
                setup.line(),
                setup.car(),
                settings.get(LANES),
                settings.get(EDGE_MARGIN),
                settings.get(GRIP)));
    }

    public LaneBank bank() {
        return bank;
    }

    /** They are made when they are first asked for. */
    public synchronized SideBySideLines sideBySide() {
        if (sideBySide == null) {
            sideBySide = new SideBySideLines(key.track, key.car, bank);
        }
        return sideBySide;
    }

    public CarModel model() {
        return envelope.model();
    }

    /** How fast a plan may change its curvature, in 1/m each second. */
    public double steerable() {
        return key.car.steering().maxRate() / key.car.body().wheelbase();
    }

    double gripUse() {
        return gripUse;
    }

    /** For the planner's part of a grip. */
    GripTable table(double grip, CarEstimate estimate) {
        return between.of(new TableKey(grip, estimate));
    }

    /** For the car as it is filed. It is shared, so never update it. */
    SpeedCeiling uniformCeiling(UniformKey key) {
        return uniform.of(key);
    }

    private SpeedCeiling makeUniform(UniformKey key) {
        var table = table(key.grip, CarEstimate.AS_FILED);
        return bank.ceiling(key.lane, grip -> table, steerable()).update(i -> key.grip, false);
    }

    private GripTable interpolate(TableKey key) {
        int step = Math.max(1, (int) Math.ceil(key.grip / GRIP_STEP - 1e-9) - 1);
        return new GripTable(sampled(step), sampled(step + 1), key.grip / GRIP_STEP - step, model(), key.estimate);
    }

    private GripTable sampled(int step) {
        return sampled.computeIfAbsent(
                step, key -> new GripTable(envelope.withGrip(step * GRIP_STEP), bank.mostBanking()));
    }
}
