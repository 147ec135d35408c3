package org.hotlap.itests.links;

import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hotlap.dds.DdsTopic;
import org.hotlap.messages.ros.Can;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.LinkListener;

/** ROS 2 topics in memory. As on DDS, a message travels as CDR, and only to subscriptions of its own type's name. */
final class MemoryTopics implements TopicBus {
    private static final int STAMP = 4;

    private final List<MemoryReader> readers = new ArrayList<>();
    private BiConsumer<DdsTopic<?>, ByteBuffer> tap = (topic, bytes) -> {};

    /** Stamps CAN frames, as a bridge would. The link's own stamps are of the wall clock, which lock-step leaves behind. */
    private final DoubleSupplier clock;

    MemoryTopics(DoubleSupplier clock) {
        this.clock = clock;
    }

    /** Has every message handed over too. */
    void tap(BiConsumer<DdsTopic<?>, ByteBuffer> recorder) {
        tap = recorder;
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
                var bytes = topic.type().encode(message);
                if (message instanceof Can.Frame) {
                    long nanos = Math.round(1e9 * (1 + clock.getAsDouble()));
                    bytes.putInt(STAMP, (int) (nanos / 1_000_000_000))
                            .putInt(STAMP + Integer.BYTES, (int) (nanos % 1_000_000_000));
                }
                tap.accept(topic, bytes);
                readers.forEach(reader -> reader.on(topic).forEach(feed -> reader.deliver(feed, bytes)));
                return true;
            }

            @Override
            public void sendCutShort(T message) {
                throw new UnsupportedOperationException();
            }

            @Override
            public int subscriberCount() {
                return (int)
                        readers.stream().flatMap(reader -> reader.on(topic)).count();
            }
        };
    }

    @Override
    public Reader read(String name, LinkListener listener) {
        readers.add(new MemoryReader(listener));
        return readers.get(readers.size() - 1);
    }

    @Override
    public void close() {}

    private static final class MemoryReader implements Reader {
        private final LinkListener listener;
        private List<TopicHandler<?>> feeds = List.of();

        MemoryReader(LinkListener listener) {
            this.listener = listener;
        }

        Stream<TopicHandler<?>> on(DdsTopic<?> topic) {
            return feeds.stream()
                    .filter(feed -> feed.topic().name().equals(topic.name())
                            && feed.topic().type().isNamed(topic.type().name()));
        }

        <T> void deliver(TopicHandler<T> feed, ByteBuffer bytes) {
            feed.handle(() -> feed.topic().type().decodeWhole(bytes), listener);
        }

        @Override
        public void follow(List<TopicHandler<?>> wanted) {
            feeds = List.copyOf(wanted);
        }

        @Override
        public void poll() {}

        @Override
        public void close() {}
    }
}
