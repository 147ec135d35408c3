package org.hotlap.ros2.internal.topics;

import java.io.Reader;
import java.io.Writer;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Participant;
import org.hotlap.vehicle.link.LinkListener;

/** Topics on a DDS network. */
public final class DdsBus implements TopicBus {
    private final Participant participant;

    public DdsBus(DdsNetwork network) {
        participant = Participant.join(network);
    }

    @Override
    public <T> Writer<T> publish(DdsTopic<T> topic) {
        var publisher = participant.publish(topic);
        return new Writer<>() {
            @Override
            public DdsTopic<T> topic() {
                return topic;
            }

            @Override
            public boolean send(T message) {
                return publisher.send(message);
            }

            @Override
            public void sendCutShort(T message) {
                publisher.sendCutShort(message);
            }

            @Override
            public int subscriberCount() {
                return publisher.subscriberCount();
            }
        };
    }

    @Override
    public Reader read(String name, LinkListener listener) {
        return new MessageDispatcher(name, participant, listener);
    }

    @Override
    public void close() {
        participant.close();
    }
}
