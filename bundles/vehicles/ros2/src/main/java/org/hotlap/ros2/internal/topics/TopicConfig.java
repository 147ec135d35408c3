package org.hotlap.ros2.internal.topics;

import java.util.function.Consumer;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Qos;

/**
 * A topic as the settings have it, for either end.
 *
 * @param lenient whether its subscription is best-effort whatever the topic's quality, so that it hears every publisher
 */
public record TopicConfig<T>(DdsTopic<T> topic, boolean lenient) {
    public TopicHandler<T> handledBy(Consumer<T> consumer) {
        var qos = topic.qos();
        return new TopicHandler<>(
                new DdsTopic<>(
                        topic.name(),
                        topic.type(),
                        new Qos(qos.reliable() && !lenient, qos.transientLocal(), qos.depth())),
                consumer);
    }
}
