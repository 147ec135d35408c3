package org.hotlap.mcap;

/**
 * The layout of a channel's messages.
 *
 * @param name such as {@code sensor_msgs/msg/Imu}
 * @param encoding the language of the definition, such as {@code ros2msg}
 */
public record Schema(String name, String encoding, String definition) {
    /** Of a channel that declares none. */
    public static final Schema NONE = new Schema("", "", "");
}
