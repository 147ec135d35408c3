package org.hotlap.replay;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapMessage;
import org.hotlap.mcap.Schema;
import org.hotlap.messages.MessageType;

/**
 * A topic of a recording, with what turns its values into bytes and back.
 *
 * @param channel as the file declares it
 */
public record RecordedTopic<T>(McapChannel channel, MessageType<T> type) {
    static final String CAR = "hotlap.car";
    static final String CONTENT = "hotlap.content";
    private static final String QOS = "offered_qos_profiles";

    /** Keep last 1, reliable and transient-local, in rosbag2's numbers. */
    private static final String TRANSIENT_LOCAL = """
            - history: 1
              depth: 1
              reliability: 1
              durability: 1
              deadline: {sec: 0, nsec: 0}
              lifespan: {sec: 0, nsec: 0}
              liveliness: 1
              liveliness_lease_duration: {sec: 0, nsec: 0}
              avoid_ros_namespace_conventions: false
            """;

    /** A topic of the whole run, such as {@code events}. */
    public static <T> RecordedTopic<T> ofRun(String content, Class<T> record) {
        var type = MessageType.of(record);
        return new RecordedTopic<>(channel("/" + content, type, Map.of(CONTENT, content)), type);
    }

    /** The same, for a topic whose last message a player has to keep for those who subscribe later. */
    public RecordedTopic<T> latched() {
        var metadata = new HashMap<>(channel.metadata());
        metadata.put(QOS, TRANSIENT_LOCAL);
        return new RecordedTopic<>(
                new McapChannel(channel.topic(), channel.schema(), channel.encoding(), metadata), type);
    }

    /** Whether a file's channel is this topic. */
    public boolean is(McapChannel other) {
        return other.topic().equals(channel.topic());
    }

    /** Reads a message of this topic in the layout that its file declares, which may be an earlier one. */
    public T decode(McapMessage message) {
        return type.asRecorded(message.channel().schema().definition()).decode(message.data());
    }

    static McapChannel channel(String name, MessageType<?> type, Map<String, String> labels) {
        var metadata = new HashMap<>(labels);
        metadata.put(QOS, "");
        return new McapChannel(name, new Schema(type.name(), "ros2msg", type.definition()), "cdr", metadata);
    }

    /** A name as ROS allows it in topics and frames: letters, digits and single underscores, from a letter. */
    public static String rosName(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        return plain.matches("[a-z].*") ? plain : "n" + plain;
    }
}
