package org.hotlap.ros2.internal.topics;

import java.util.List;
import org.hotlap.dds.DdsTopic;
import org.hotlap.vehicle.link.LinkListener;

/** Where an end's topics are carried: on DDS, or in a recording. */
public interface TopicBus extends AutoCloseable {
    <T> Writer<T> publish(DdsTopic<T> topic);

    /** A further group of subscriptions. The handlers of one group never run at once. */
    Reader read(String name, LinkListener listener);

    @Override
    void close();

    /** Sends on one topic, and never waits. */
    interface Writer<T> {
        DdsTopic<T> topic();

        /** Says whether the bus has taken the message. */
        boolean send(T message);

        /** Sends a message, and tells the listener if the bus does not take it. */
        default void sendOrReport(T message, LinkListener listener) {
            if (!send(message)) {
                listener.broken(topic().name(), "DDS did not take a message");
            }
        }

        /** Sends only the first half of a message, to simulate that fault. */
        void sendCutShort(T message);

        /** How many subscriptions hear it now. */
        int subscriberCount();
    }

    /** Hands messages to their handlers. */
    interface Reader extends AutoCloseable {
        /** Subscribes to the topics of these handlers and to no others. It may take effect a little later. */
        void follow(List<TopicHandler<?>> handlers);

        /** May hand over what has arrived. */
        void poll();

        @Override
        void close();
    }
}
