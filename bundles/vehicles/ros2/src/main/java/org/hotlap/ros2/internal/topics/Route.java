package org.hotlap.ros2.internal.topics;

import java.util.function.Consumer;
import org.hotlap.dds.Qos;
import org.hotlap.dds.Topic;

/**
 * A topic as the settings have it, for either end.
 *
 * @param lenient whether its subscription is best-effort whatever the topic's quality, so that it hears every publisher
 */
public record Route<T>(Topic<T> topic, boolean lenient) {
    public Feed<T> feed(Consumer<T> handler) {
        var qos = topic.qos();
        return new Feed<>(
                new Topic<>(
                        topic.name(),
                        topic.type(),
                        new Qos(qos.reliable() && !lenient, qos.transientLocal(), qos.depth())),
                handler);
    }
}
