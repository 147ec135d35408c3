package org.hotlap.slots;

import java.util.List;
import java.util.Map;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.Slot;

/**
 * How long strategies are taken to compute, in seconds, rounded to ticks. In lock-step an answer is held back for that
 * long; in real time it comes when it comes. In both, a slot's deadline is at least its latency.
 *
 * @param stated the slots whose latency is not their usual one
 */
public record Latency(Map<Slot, Double> stated) {
    /** The longest that a profile may state. */
    public static final double MAX = 0.5;

    public static final Latency USUAL = new Latency(Map.of());

    /** The slots that can have a latency. The others answer within their tick. */
    public static final List<Slot> SLOTS =
            Slot.ALL.stream().filter(slot -> !slot.timing().sameTick()).toList();

    public Latency {
        stated = Map.copyOf(stated);
    }

    public double seconds(Slot slot) {
        return stated.getOrDefault(slot, slot.timing().latency() * Tick.PERIOD);
    }

    public int ticks(Slot slot) {
        return (int) Math.round(seconds(slot) / Tick.PERIOD);
    }
}
