package org.hotlap.dds;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hotlap.messages.MessageType;

/**
 * A ROS 2 topic.
 *
 * @param name in full, such as {@code /novatel_top/bestpos}
 */
public record DdsTopic<T>(String name, MessageType<T> type, Qos qos) {
    private static final int LONGEST_NAME = 247;
    private static final Pattern PART = Pattern.compile("[A-Za-z_]\\w*");

    public DdsTopic {
        if (!isName(name)) {
            throw new IllegalArgumentException("\"" + name + "\" is not the name of a topic");
        }
    }

    /** Whether ROS 2 allows this as a topic's full name. */
    public static boolean isName(String name) {
        return name.length() <= LONGEST_NAME
                && name.startsWith("/")
                && Stream.of(name.substring(1).split("/", -1)).allMatch(PART.asMatchPredicate());
    }

    String ddsName() {
        return "rt" + name;
    }

    String ddsTypeName() {
        return type.name().replace("/msg/", "::msg::dds_::") + "_";
    }
}
