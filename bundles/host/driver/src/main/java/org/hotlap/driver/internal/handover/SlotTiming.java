package org.hotlap.driver.internal.handover;

import org.hotlap.catalogue.Slot;

/**
 * What the host expects of a slot's strategies. Times are in ticks.
 *
 * @param period the usual time between calls
 * @param deadline an answer that takes longer, and longer than the stated latency, is late
 * @param grace how long past its deadline an answer is awaited before the fallback takes over
 * @param waitNanos how long, in real time, the tick waits for the one in charge
 * @param warmUp how many good answers in a row a new strategy gives before it takes over
 * @param standbyEvery a fallback that is not in charge gets one input in so many
 * @param forgiving whether a strategy whose answers were implausible may come back, as they may stem from its sensors
 */
public record SlotTiming(
        Slot slot,
        int period,
        int deadline,
        int grace,
        long waitNanos,
        int warmUp,
        int standbyEvery,
        boolean forgiving) {
    public static final SlotTiming LOCALIZER = new SlotTiming(Slot.LOCALIZER, 1, 0, 2, 3_000_000, 50, 1, true);
    public static final SlotTiming DETECTOR = new SlotTiming(Slot.DETECTOR, 5, 30, 20, 0, 2, 5, true);
    public static final SlotTiming TRACKER = new SlotTiming(Slot.TRACKER, 4, 4, 4, 0, 10, 1, true);
    public static final SlotTiming PLANNER = new SlotTiming(Slot.PLANNER, 4, 4, 4, 0, 3, 5, false);
    public static final SlotTiming CONTROLLER = new SlotTiming(Slot.CONTROLLER, 1, 0, 2, 5_000_000, 10, 5, false);
}
