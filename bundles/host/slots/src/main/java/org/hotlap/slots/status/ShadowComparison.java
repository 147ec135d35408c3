package org.hotlap.slots.status;

import java.util.Map;

/**
 * How a strategy in the shadow differed from the one in charge, on the same inputs.
 *
 * @param compared the number of pairs of outputs
 * @param rejected how many of the shadow's outputs the host would not have used
 * @param differences by the quantity's name, which ends in its unit
 */
public record ShadowComparison(
        String slot,
        String inCharge,
        String shadow,
        long compared,
        long rejected,
        Map<String, Difference> differences,
        Timing inChargeMs,
        Timing shadowMs) {
    /** The size of a difference, whatever its sign. */
    public record Difference(double mean, double max) {}
}
