package org.hotlap.driving.lanes;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.car.Maths;
import org.jspecify.annotations.Nullable;

/** What one car can do on each lane of a bank, by the grip at each place and the estimate of the car. */
public final class SpeedLimits {
    /** Tables are made for grip in hundredths, between these two. */
    private static final int LEAST_LEVEL = 20;

    private static final int MOST_LEVEL = 250;

    /** A car that is too fast may brake with this part of the expected grip, whatever it plans on. */
    private static final double RECOVERY_USE = 0.97;

    private final LaneCache lanes;
    private final @Nullable GripTable[] tables = new GripTable[MOST_LEVEL + 1];
    private final IdentityHashMap<Lane, SpeedCeiling> ceilings = new IdentityHashMap<>();
    private final Map<LaneCache.UniformKey, SpeedCeiling> uniform = new HashMap<>();
    private final Set<Lane> current = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Lane> onOtherTables = Collections.newSetFromMap(new IdentityHashMap<>());
    private GripMap map = GripMap.uniform(1);
    private CarEstimate estimate = CarEstimate.AS_FILED;
    private double[] gripBySample = {};

    /** Makes the tables for the grip of the car file. */
    public SpeedLimits(LaneCache lanes) {
        this.lanes = lanes;
        sampleMap();
        var raceLine = lanes.bank().lanes().get(0);
        ceilings.put(
                raceLine,
                lanes.bank().ceiling(raceLine, this::table, lanes.steerable()).startFrom(ceiling(raceLine)));
    }

    /** Starts a planning cycle. */
    @SuppressWarnings("ReferenceEquality") // a map is the same object until it changes
    public SpeedLimits follow(Situation now) {
        var car = now.estimate();
        if (car.driveForce().value() != estimate.driveForce().value()
                || car.brakeForce().value() != estimate.brakeForce().value()
                || car.drag().value() != estimate.drag().value()) {
            estimate = car;
            Arrays.fill(tables, null);
            onOtherTables.addAll(ceilings.keySet());
            current.clear();
        }
        if (now.gripMap() != map) {
            map = now.gripMap();
            sampleMap();
            current.clear();
        }
        return this;
    }

    /** What a plan may ask for at a place. */
    public GripTable gripAt(double s) {
        return table(map.cautiousAt(s));
    }

    /** What a car that is too fast has its best chance with. */
    public GripTable recoveryGripAt(double s) {
        return table(Math.max(map.cautiousAt(s), RECOVERY_USE * map.expectedAt(s) / lanes.gripUse()));
    }

    public SpeedCeiling ceiling(Lane lane) {
        if (map.size() == 1 && estimate.equals(CarEstimate.AS_FILED)) {
            return uniform.computeIfAbsent(
                    new LaneCache.UniformKey(lane, level(map.cautiousAt(0)) / 100.0), lanes::uniformCeiling);
        }
        var ceiling = ceilings.get(lane);
        if (ceiling == null) {
            ceiling = lanes.bank().ceiling(lane, this::table, lanes.steerable());
            ceilings.put(lane, ceiling);
        }
        if (current.add(lane)) {
            ceiling.update(i -> gripBySample[i], onOtherTables.remove(lane));
        }
        return ceiling;
    }

    private void sampleMap() {
        var samples = lanes.bank().curvature();
        gripBySample = new double[samples.size()];
        Arrays.setAll(gripBySample, i -> map.cautiousAt(i * samples.step()));
    }

    private static int level(double grip) {
        return (int) Maths.clamp(100 * grip + 0.5, LEAST_LEVEL, MOST_LEVEL);
    }

    private GripTable table(double grip) {
        int level = level(grip);
        var table = tables[level];
        if (table == null) {
            table = lanes.table(level / 100.0, estimate);
            tables[level] = table;
        }
        return table;
    }
}
