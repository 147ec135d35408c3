package org.hotlap.slots.journal;

/** The schedule of a recorded run. */
public interface ReplayScript {
    /** What {@link Journal#sent} was given at this tick. Asked once for each tick, in order. */
    int[] cues(long tick);
}
