package org.hotlap.vehicle.link;

/**
 * Where either end of a link reports on what it receives. Any thread may call, and no method waits. Names are those
 * that the crew will read: a topic, a CAN message or a signal.
 */
public interface LinkListener {
    /** The host's monotonic clock, in seconds: the time of a message that has no stamp. */
    double now();

    /**
     * A stamp on the host's clock. Call it once for each message, as that arrives: the offset is learned from the
     * quickest messages, and a step is found from all of them.
     *
     * @param clock names the clock that made the stamp, such as "GPS" or "ROS"
     */
    double time(String clock, long stampNanos);

    /** A rolling counter has arrived. One that stands still is a fault. */
    void counter(String name, int value);

    /** A message could not be decoded, and has been dropped. */
    void malformed(String source, String cause);

    /** Another writer has taken the place of an earlier one. */
    void restarted(String source);

    /** The transport has failed to send or receive. */
    void broken(String source, String cause);

    /** The link works, and is set up so that it would not recover from a fault. The car is not armed while this is repeated. */
    default void unfit(String source, String cause) {}
}
