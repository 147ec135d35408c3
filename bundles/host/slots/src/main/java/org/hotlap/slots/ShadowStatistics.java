package org.hotlap.slots;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.schedule.DurationHistogram;
import org.hotlap.slots.status.ShadowComparison;

/** The running comparison of one shadow with one strategy in charge. */
public final class ShadowStatistics {
    private final Slot slot;
    private final String inCharge;
    private final String shadow;
    private final Map<String, DoubleSummaryStatistics> quantities = new LinkedHashMap<>();
    private final DurationHistogram inChargeTimes = new DurationHistogram();
    private final DurationHistogram shadowTimes = new DurationHistogram();
    private long compared;
    private long rejected;

    ShadowStatistics(Slot slot, String inCharge, String shadow) {
        this.slot = slot;
        this.inCharge = inCharge;
        this.shadow = shadow;
    }

    /** Notes a difference in a quantity, whose name ends in its unit. */
    public void add(String quantity, double difference) {
        quantities.computeIfAbsent(quantity, q -> new DoubleSummaryStatistics()).accept(Math.abs(difference));
    }

    void addPair(long inChargeNanos, long shadowNanos) {
        compared++;
        inChargeTimes.add(inChargeNanos);
        shadowTimes.add(shadowNanos);
    }

    void addRejection() {
        rejected++;
    }

    ShadowComparison summary() {
        var differences = new LinkedHashMap<String, ShadowComparison.Difference>();
        quantities.forEach(
                (name, all) -> differences.put(name, new ShadowComparison.Difference(all.getAverage(), all.getMax())));
        return new ShadowComparison(
                slot.word(),
                inCharge,
                shadow,
                compared,
                rejected,
                differences,
                inChargeTimes.timing(),
                shadowTimes.timing());
    }
}
