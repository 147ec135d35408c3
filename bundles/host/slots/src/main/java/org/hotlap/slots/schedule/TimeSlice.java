package org.hotlap.slots.schedule;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * Asks Linux for short time slices. From version 6.12 such a thread gets a core as soon as it wakes, and does not wait
 * for a detector's slice to end. It gets no greater share, so this needs no privilege and a hung thread starves nobody.
 */
public final class TimeSlice {
    private static final long SHORT_NANOS = 300_000;

    /** The numbers of sched_setattr. That of sched_getattr is the next. */
    private static final Map<String, Long> SET_ATTRIBUTES = Map.of("x86-64", 314L, "aarch64", 274L);

    // Of struct sched_attr, in bytes.
    private static final int SIZE = 48;
    private static final int FLAGS_AT = 8;
    private static final int RUNTIME_AT = 24;

    /** Threads that this one starts get the usual slice. */
    private static final long RESET_ON_FORK = 1;

    private TimeSlice() {}

    /** For the calling thread, whose policy and priority stay. Where that cannot be had, nothing changes. */
    public static void shorten() {
        var set = SET_ATTRIBUTES.get(Platform.ARCH);
        if (set == null || !Platform.isLinux()) {
            return;
        }
        try {
            var syscall = Function.getFunction("c", "syscall");
            var attributes = ByteBuffer.allocateDirect(SIZE).order(ByteOrder.nativeOrder());
            if (syscall.invokeLong(new Object[] {set + 1, 0L, attributes, (long) SIZE, 0L}) == 0) {
                attributes.putLong(FLAGS_AT, RESET_ON_FORK).putLong(RUNTIME_AT, SHORT_NANOS);
                syscall.invokeLong(new Object[] {set, 0L, attributes, 0L});
            }
        } catch (LinkageError noNativeCalls) {
            // Ticks are then less punctual on a busy machine, which the result shows.
        }
    }
}
