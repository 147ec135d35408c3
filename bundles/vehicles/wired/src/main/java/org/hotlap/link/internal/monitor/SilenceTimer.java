package org.hotlap.link.internal.monitor;

import org.hotlap.api.driving.Tick;

/** How long something has not been heard. A pause of this process is not silence, so ticks are counted beside the time. */
public final class SilenceTimer {
    private double heardAt = Double.NaN;
    private long ticks;

    /** At each tick. */
    public void tick(boolean heard, double time) {
        heardAt = heard ? time : heardAt;
        ticks = heard ? 0 : ticks + 1;
    }

    public boolean everHeard() {
        return !Double.isNaN(heardAt);
    }

    /** Whether it was heard once, and has not been for so many seconds. */
    public boolean exceeds(double seconds, double time) {
        return time - heardAt > seconds && ticks > seconds / Tick.PERIOD / 2;
    }
}
