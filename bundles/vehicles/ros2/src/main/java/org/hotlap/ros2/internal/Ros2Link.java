package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.ros2.internal.chassis.ChassisTopics;
import org.hotlap.ros2.internal.sensors.OwnMotion;
import org.hotlap.ros2.internal.sensors.SensorChannels;
import org.hotlap.ros2.internal.topics.DdsBus;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.DriveByWire;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.Link;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkName;
import org.osgi.service.component.annotations.Component;

/** The racing simulators' topics, and the sensors of the real car. */
@Component(service = Link.class)
@LinkName(Ros2Link.NAME)
public final class Ros2Link implements Link {
    static final String NAME = "ros2";

    private static final List<String> KEYS = List.of("gnss_clock", "radar_velocities", EmulatedPeer.KEY);

    private final Function<DdsNetwork, TopicBus> buses;

    public Ros2Link() {
        this(DdsBus::new);
    }

    /** A link whose topics are carried by something else than DDS. */
    public Ros2Link(Function<DdsNetwork, TopicBus> buses) {
        this.buses = buses;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Connection configure(LinkContext context) {
        context.allowOnly(
                Stream.of(TopicConfigReader.KEYS, KEYS, context.commands() ? DriveByWire.KEYS : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
        var topics = new TopicConfigReader(context);
        var motion = new OwnMotion();
        boolean relative = isFirst(context, "radar_velocities", "relative", "ground");
        var sensorChannels =
                new SensorChannels(topics, context.origin(), relative ? Optional.of(motion) : Optional.empty());
        var connection = new Ros2Connection(
                topics.network(),
                context.commands() ? Optional.of(ChassisTopics.read(context, topics)) : Optional.empty(),
                context.sensors().stream()
                        .flatMap(sensor -> sensorChannels.of(sensor).stream())
                        .toList(),
                RvizPublisher.Topics.read(topics),
                motion,
                isFirst(context, "gnss_clock", "gps", "header"),
                EmulatedPeer.read(context),
                buses);
        topics.refuseUnknownKeys();
        return connection;
    }

    private static boolean isFirst(LinkContext context, String key, String first, String second) {
        return context.find(key)
                .map(node -> node.oneOf(List.of(first, second), word -> word))
                .orElse(first)
                .equals(first);
    }
}
