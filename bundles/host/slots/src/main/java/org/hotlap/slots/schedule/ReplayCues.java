package org.hotlap.slots.schedule;

import java.util.Arrays;
import org.hotlap.catalogue.StrategyProcessException;

/** The calls that ended in one tick, each packed into a number with its instance and the look that found it. */
public final class ReplayCues {
    private static final int LOOK_BITS = 9;

    private int[] cues = new int[16];
    private int size;

    static int of(int instance, int look, boolean hung) {
        return (((instance << LOOK_BITS) | look) << 1) | (hung ? 1 : 0);
    }

    public void add(Job<?> job, int look) {
        if (size == cues.length) {
            cues = Arrays.copyOf(cues, 2 * size);
        }
        // A replay would not be killed again, so it gives the call up, to the same effect.
        boolean killed = job.thrown() instanceof StrategyProcessException failure && failure.killed();
        cues[size++] = of(job.instance(), look, job.hung() || killed);
    }

    /** Those added since the last call. */
    public int[] take() {
        var taken = Arrays.copyOf(cues, size);
        size = 0;
        return taken;
    }
}
