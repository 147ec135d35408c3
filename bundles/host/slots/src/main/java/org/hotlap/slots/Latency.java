package org.hotlap.slots;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.Slot;

/**
 * How long strategies are taken to compute, in seconds, rounded to ticks. In lock-step an answer is held back for that
 * long; in real time it comes when it comes. In both, a slot's deadline is at least its latency.
 *
 * @param stated a slot that is absent has its usual latency
 */
public record Latency(Map<Slot, Double> stated) {
    /** The longest that a profile may state. */
    public static final double MAX = 0.5;

    public static final Latency USUAL = new Latency(Map.of());

    /** The slots that can have a latency. The others answer within their tick. */
    public static final List<Slot> SLOTS =
            Slot.ALL.stream().filter(slot -> !slot.timing().sameTick()).toList();

    public Latency {
        var all = new EnumMap<Slot, Double>(Slot.class);
        for (var slot : Slot.ALL) {
            all.put(slot, stated.getOrDefault(slot, slot.timing().latency() * Tick.PERIOD));
        }
        stated = Collections.unmodifiableMap(all);
    }

    public double seconds(Slot slot) {
        return Objects.requireNonNull(stated.get(slot));
    }

    public int ticks(Slot slot) {
        return (int) Math.round(seconds(slot) / Tick.PERIOD);
    }
}
