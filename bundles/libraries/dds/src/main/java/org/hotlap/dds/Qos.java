package org.hotlap.dds;

/**
 * A topic's quality of service.
 *
 * @param reliable whether lost messages are sent again; a reliable subscription hears no best-effort publisher
 * @param transientLocal whether a subscription that comes late still gets the last message
 * @param depth how many messages are kept
 */
public record Qos(boolean reliable, boolean transientLocal, int depth) {
    /** ROS 2's default, which the racing simulators use. */
    public static final Qos DEFAULT = new Qos(true, false, 10);
}
