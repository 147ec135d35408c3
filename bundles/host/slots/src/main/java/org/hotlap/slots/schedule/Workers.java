package org.hotlap.slots.schedule;

/** Runs one driver's calls into strategies. An instance has at most one call open. */
public interface Workers {
    /** A tick begins. */
    void begin(long tick);

    /** Takes a call. No strategy's code runs before this returns. */
    void submit(Job<?> job);

    /** Lets calls run on this thread, between two steps of a tick. */
    void work();

    /**
     * Whether a call has ended by now.
     *
     * @param look how many times the driver has looked for answers in this tick
     * @param waitNanos how long real time may wait for it
     */
    boolean ended(Job<?> job, int look, long waitNanos);

    /** Runs an instance's last call, for which nobody waits, once any open one has ended. */
    void dismiss(Job<?> last);

    /** Gives the last calls a moment to end. */
    void finish();
}
