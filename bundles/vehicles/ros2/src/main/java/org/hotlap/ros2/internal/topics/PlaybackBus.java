package org.hotlap.ros2.internal.topics;

import java.io.Reader;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.hotlap.dds.DdsTopic;
import org.hotlap.messages.Definition;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.MessageType;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.Playback;

/** Topics in a recording. Where that defines a type, its definition gives the layout. What is sent goes nowhere. */
public final class PlaybackBus implements TopicBus {
    private final Playback playback;

    public PlaybackBus(Playback playback) {
        this.playback = playback;
    }

    @Override
    public <T> Writer<T> publish(DdsTopic<T> topic) {
        return new Writer<>() {
            @Override
            public DdsTopic<T> topic() {
                return topic;
            }

            @Override
            public boolean send(T message) {
                return true;
            }

            @Override
            public void sendCutShort(T message) {}

            @Override
            public int subscriberCount() {
                return 0;
            }
        };
    }

    @Override
    public Reader read(String name, LinkListener listener) {
        return new Reader() {
            private final Set<TopicHandler<?>> subscribed = new HashSet<>();
            private List<TopicHandler<?>> wanted = List.of();

            @Override
            public void follow(List<TopicHandler<?>> handlers) {
                wanted = List.copyOf(handlers);
                for (var handler : handlers) {
                    if (subscribed.add(handler)) {
                        subscribe(handler, () -> wanted.contains(handler), listener);
                    }
                }
            }

            @Override
            public void poll() {}

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {}

    private <T> void subscribe(TopicHandler<T> handler, BooleanSupplier wanted, LinkListener listener) {
        var layouts = new HashMap<String, MessageType<T>>();
        playback.subscribe(handler.topic().name(), message -> {
            if (wanted.getAsBoolean()) {
                handler.handle(
                        () -> layouts.computeIfAbsent(
                                        message.definition(),
                                        text -> layout(handler.topic().type(), message))
                                .decodeWhole(message.data()),
                        listener);
            }
        });
    }

    private static <T> MessageType<T> layout(MessageType<T> expected, Playback.Recorded message) {
        if (!expected.isNamed(message.type())) {
            throw new MalformedMessageException(
                    "it is a " + message.type() + ", and the link reads " + expected.name());
        }
        return Definition.recorded(message.type(), message.definition())
                .map(expected::laidOutAs)
                .orElse(expected);
    }
}
