package org.hotlap.slots.status;

import java.util.Map;
import org.hotlap.catalogue.BundleStamp;
import org.jspecify.annotations.Nullable;

/**
 * Who fills a slot. Each detector has one of its own.
 *
 * @param inCharge absent if no strategy is left
 * @param settings of the one in charge, where they are not at their defaults
 * @param warmingUp a strategy that takes over once it has proved itself
 * @param late how many answers of those in charge have missed their deadline
 */
public record SlotStatus(
        String slot,
        @Nullable String inCharge,
        @Nullable BundleStamp bundle,
        Map<String, String> settings,
        @Nullable String fallback,
        @Nullable String shadow,
        @Nullable String warmingUp,
        long late) {}
