package org.hotlap.slots.schedule;

import java.util.Arrays;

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
        cues[size++] = of(job.instance(), look, job.hung());
    }

    /** Those added since the last call. */
    public int[] take() {
        var taken = Arrays.copyOf(cues, size);
        size = 0;
        return taken;
    }
}
