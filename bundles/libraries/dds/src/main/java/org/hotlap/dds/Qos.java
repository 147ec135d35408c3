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
    /** ROS 2's profile for sensors. As a subscription's, it hears every publisher. */
    public static final Qos SENSOR_DATA = new Qos(false, false, 5);

    public Qos withDepth(int depth) {
        return new Qos(reliable, transientLocal, depth);
    }
}
