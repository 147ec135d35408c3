package org.hotlap.driver;

import java.util.List;
import java.util.Map;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.slots.journal.Zone;
import org.hotlap.slots.status.ShadowComparison;
import org.hotlap.slots.status.SlotStatus;
import org.hotlap.slots.status.Timing;
import org.jspecify.annotations.Nullable;

/**
 * A driver at one tick.
 *
 * @param speedLimitMps what the planner is held to; absent if nothing limits it
 * @param grip the estimated grip, as a part of what the car's parameters promise
 * @param concerns every reason to warn, slow down or stop that now holds
 * @param timingMs of the strategies in charge, by slot, since the start
 * @param bundles all that have been in charge of a slot; of more than a hundred, the latest
 * @param estimate how the car differs from its file, by the keys of a saved estimate
 */
public record DriverStatus(
        String car,
        double timeS,
        double speedMps,
        @Nullable Double speedLimitMps,
        double grip,
        List<SlotStatus> slots,
        List<String> concerns,
        Map<String, Timing> timingMs,
        List<BundleStamp> bundles,
        List<ShadowComparison> shadows,
        Map<String, Uncertain> estimate,
        List<Zone> zones) {}
