package org.hotlap.catalogue;

/**
 * What the host expects of a slot's strategies. Times are in ticks.
 *
 * @param period the usual time between calls
 * @param deadline an answer that takes longer, and longer than the stated latency, is late
 * @param grace how long past its deadline an answer is awaited before the fallback takes over
 * @param waitNanos how long, in real time, the tick waits for the one in charge; zero if it answers in a later tick
 * @param latency how long an answer is taken to compute where a profile does not say
 * @param warmUp how many good answers in a row a new strategy gives before it takes over
 * @param standbyEvery a fallback that is not in charge gets one input in so many
 * @param lostAfter how long beyond its latency the slot may go without an answer before it counts as lost
 * @param forgiving whether a strategy whose answers were implausible may come back, as they may stem from its sensors
 */
public record SlotTiming(
        int period,
        int deadline,
        int grace,
        long waitNanos,
        int latency,
        int warmUp,
        int standbyEvery,
        int lostAfter,
        boolean forgiving) {
    /** Whether the answer is due in the tick of the call, so that no latency can be stated for it. */
    public boolean sameTick() {
        return deadline == 0;
    }
}
