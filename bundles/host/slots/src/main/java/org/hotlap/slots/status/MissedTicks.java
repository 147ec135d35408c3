package org.hotlap.slots.status;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ticks of a real-time run that missed their deadline.
 *
 * @param first the earliest of them, to hold against the system's own logs
 */
public record MissedTicks(long count, List<Miss> first) {
    /**
     * One tick that was not done before the next was due, or that went without an answer.
     *
     * @param due by the wall clock, in ISO 8601
     * @param doneAfterMs from then until its commands were sent
     * @param answered whether the localizer and the controller were in time for it
     */
    public record Miss(String due, double doneAfterMs, boolean answered, Timeline timeline) {}

    /**
     * What happened in a tick. Times count from when it was due.
     *
     * @param readyMs when the control thread had ended all earlier work; negative if it then slept
     * @param cpuMs the CPU time that the control thread had, from the beginning until the commands were sent
     * @param gcPauses how often the garbage collector stopped all threads, since the tick before was done
     * @param calls those that the tick waited for
     */
    public record Timeline(double readyMs, double beganMs, double cpuMs, long gcPauses, List<Call> calls) {}

    /**
     * A call to a strategy on its own thread. What had not happened by the end of the run is null.
     *
     * @param awaitedUntilMs when the tick went on, with the answer or without
     */
    public record Call(
            String car,
            String strategy,
            double submittedMs,
            @Nullable Double startedMs,
            @Nullable Double endedMs,
            @Nullable Double cpuMs,
            double awaitedUntilMs) {}
}
