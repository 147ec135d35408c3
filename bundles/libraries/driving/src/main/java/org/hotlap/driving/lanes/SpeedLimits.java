package org.hotlap.driving.lanes;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.hotlap.car.Envelope;

/** What a car can do on each lane of a bank, at one level of grip. */
public final class SpeedLimits {
    private final GripTable grip;
    private final Map<Lane, LapSeries> ceilings = new HashMap<>();

    public SpeedLimits(LaneBank bank, Envelope envelope) {
        grip = new GripTable(envelope, bank.mostBanking());
        bank.lanes().forEach(lane -> ceilings.put(lane, bank.ceiling(lane, grip)));
    }

    public GripTable grip() {
        return grip;
    }

    /** See {@link LaneBank#ceiling}. */
    public LapSeries ceiling(Lane lane) {
        return Objects.requireNonNull(ceilings.get(lane));
    }
}
