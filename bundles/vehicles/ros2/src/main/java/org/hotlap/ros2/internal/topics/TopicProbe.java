package org.hotlap.ros2.internal.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.dds.DdsEndpoint;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.dds.DdsTopic;
import org.hotlap.dds.Participant;
import org.hotlap.dds.Qos;
import org.hotlap.dds.Subscription;
import org.hotlap.files.Numerals;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.vehicle.link.LinkListener;
import org.hotlap.vehicle.link.LinkProbe;
import org.jspecify.annotations.Nullable;

/** Compares the topics that the link needs with what discovery finds, and with what arrives on them. */
public final class TopicProbe implements LinkProbe {
    /** A subscription that hears every publisher, and loses nothing between two polls. */
    private static final Qos ANY = new Qos(false, false, 64);
    /** By how many times a rate may differ from the calibration's. */
    private static final double RATE_TOLERANCE = 1.5;

    private final Participant participant;
    private final LinkListener listener;
    private final List<Input<?>> inputs = new ArrayList<>();
    private final List<DdsTopic<?>> outputs = new ArrayList<>();

    public TopicProbe(DdsNetwork network, LinkListener listener) {
        participant = Participant.join(network);
        this.listener = listener;
    }

    /** Adds a topic that the stack reads, with the rate that the calibration gives it. One that is thinned may come more often. */
    public void expect(TopicHandler<?> handler, OptionalDouble hertz, boolean thinned, boolean needed) {
        inputs.add(new Input<>(handler, hertz, thinned, needed));
    }

    /** Adds a topic that the stack would send on. */
    public void offer(DdsTopic<?> topic) {
        outputs.add(topic);
    }

    @Override
    public void poll() {
        inputs.forEach(Input::poll);
    }

    @Override
    public List<Finding> findings() {
        var endpoints = participant.discovered();
        return Stream.concat(
                        inputs.stream().map(input -> input.finding(endpoints)),
                        outputs.stream().map(topic -> sent(topic, endpoints)))
                .toList();
    }

    @Override
    public void close() {
        participant.close();
    }

    private static Finding sent(DdsTopic<?> topic, List<DdsEndpoint> endpoints) {
        var readers = on(topic, false, endpoints);
        var reader = readers.stream().findFirst();
        String remedy = null;
        if (reader.isEmpty()) {
            remedy = "nothing subscribes to it." + elsewhere(topic, false, endpoints);
        } else if (!on(topic, true, endpoints).isEmpty()) {
            remedy = "something else publishes commands on it. Stop that before driving";
        } else if (readers.stream().noneMatch(found -> topic.type().isNamed(found.type()))) {
            remedy = "the stack sends " + topic.type().name() + ". Name the topic of that type";
        } else if ((reader.get().reliable() && !topic.qos().reliable())
                || (reader.get().transientLocal() && !topic.qos().transientLocal())) {
            remedy =
                    "its subscriber asks for more than the link offers. Set the topic's reliability and durability to the subscriber's";
        }
        return new Finding(
                topic.name(),
                reader.isPresent(),
                reader.map(DdsEndpoint::type).orElse(null),
                null,
                reader.map(found -> "subscribed to, " + qos(found)).orElse(""),
                remedy);
    }

    private static List<DdsEndpoint> on(DdsTopic<?> topic, boolean publishes, List<DdsEndpoint> endpoints) {
        return endpoints.stream()
                .filter(found -> found.publishes() == publishes && found.topic().equals(topic.name()))
                .toList();
    }

    private static String elsewhere(DdsTopic<?> topic, boolean publishes, List<DdsEndpoint> endpoints) {
        var alike = endpoints.stream()
                .filter(found -> found.publishes() == publishes && topic.type().isNamed(found.type()))
                .map(DdsEndpoint::topic)
                .distinct()
                .sorted()
                .toList();
        if (!alike.isEmpty()) {
            return " Its type is on " + String.join(", ", alike) + ": name one under topics";
        }
        return endpoints.stream().noneMatch(DdsEndpoint::publishes)
                ? " No ROS 2 publisher was found at all: check the link's interface and domain"
                : " Start its driver, or switch the sensor off in the calibration";
    }

    private static String qos(DdsEndpoint endpoint) {
        return (endpoint.reliable() ? "reliable" : "best_effort") + ", "
                + (endpoint.transientLocal() ? "transient_local" : "volatile");
    }

    private final class Input<T> {
        private final TopicHandler<T> handler;
        private final OptionalDouble expectedHertz;
        private final boolean thinned;
        private final boolean needed;
        private final Subscription<T> subscription;
        private final Rate rate = new Rate();
        private @Nullable String fault;

        Input(TopicHandler<T> handler, OptionalDouble expectedHertz, boolean thinned, boolean needed) {
            this.handler = handler;
            this.expectedHertz = expectedHertz;
            this.thinned = thinned;
            this.needed = needed;
            subscription = participant.subscribe(
                    new DdsTopic<>(handler.topic().name(), handler.topic().type(), ANY));
        }

        void poll() {
            Stream.generate(subscription::take)
                    .limit(ANY.depth())
                    .takeWhile(Optional::isPresent)
                    .forEach(sample -> {
                        rate.add(listener.now());
                        try {
                            handler.consumer().accept(sample.orElseThrow().decode());
                        } catch (MalformedMessageException | BadInputException e) {
                            fault = e.getMessage();
                        }
                    });
        }

        Finding finding(List<DdsEndpoint> endpoints) {
            var topic = handler.topic();
            var writers = on(topic, true, endpoints);
            if (writers.isEmpty()) {
                return new Finding(
                        topic.name(),
                        false,
                        null,
                        null,
                        needed ? "" : "optional",
                        needed ? "nothing publishes it." + elsewhere(topic, true, endpoints) : null);
            }
            var writer = writers.get(0);
            return new Finding(
                    topic.name(),
                    true,
                    writer.type(),
                    rate.hertz(),
                    qos(writer),
                    writers.size() > 1 ? "it has " + writers.size() + " publishers. Stop all but one" : remedy(writer));
        }

        private @Nullable String remedy(DdsEndpoint writer) {
            var topic = handler.topic();
            var hertz = rate.hertz();
            if (!topic.type().isNamed(writer.type())) {
                return "the link reads " + topic.type().name()
                        + ". Set the topic's type or the dialect, or name another topic";
            } else if (topic.qos().reliable() && !writer.reliable()) {
                return "a reliable subscription does not hear it. Set its reliability to best_effort";
            } else if (topic.qos().transientLocal() && !writer.transientLocal()) {
                return "a transient-local subscription does not hear it. Set its durability to volatile";
            } else if (fault != null) {
                return "its messages do not fit the layout: " + fault
                        + ". Set messages to the folder of the publisher's .msg files, or correct the dialect";
            } else if (!rate.heard()) {
                return needed
                        ? "it has a publisher, and no message came. Check the sensor, or listen for longer with --seconds"
                        : null;
            }
            return hertz != null
                            && expectedHertz.isPresent()
                            && (hertz < expectedHertz.getAsDouble() / RATE_TOLERANCE
                                    || (!thinned && hertz > expectedHertz.getAsDouble() * RATE_TOLERANCE))
                    ? "the calibration expects " + Numerals.show((float) expectedHertz.getAsDouble())
                            + " Hz. Correct the sensor's rate_hz, or its driver"
                    : null;
        }
    }
}
