package org.hotlap.ros2.internal.topics;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hotlap.api.BadInputException;
import org.hotlap.dds.DdsTopic;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.vehicle.link.LinkListener;

/** A topic that an end reads, and what it does with each message. The consumer may find a message malformed. */
public record TopicHandler<T>(DdsTopic<T> topic, Consumer<T> consumer) {
    /** Decodes a message and hands it over. Whatever goes wrong is reported to the listener. */
    public void handle(Supplier<T> message, LinkListener listener) {
        try {
            consumer.accept(message.get());
        } catch (MalformedMessageException | BadInputException e) {
            listener.malformed(topic.name(), String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            listener.broken(topic.name(), e.toString());
        }
    }
}
