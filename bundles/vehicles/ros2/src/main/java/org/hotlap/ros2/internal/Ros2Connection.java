package org.hotlap.ros2.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.dds.DdsNetwork;
import org.hotlap.ros2.internal.chassis.ChassisTopics;
import org.hotlap.ros2.internal.chassis.ReportReader;
import org.hotlap.ros2.internal.sensors.OwnMotion;
import org.hotlap.ros2.internal.sensors.ReadingDelivery;
import org.hotlap.ros2.internal.sensors.SensorChannel;
import org.hotlap.ros2.internal.topics.PlaybackBus;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.ros2.internal.topics.TopicProbe;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.EmulatedPeer;
import org.hotlap.vehicle.link.LinkProbe;
import org.hotlap.vehicle.link.Playback;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

/**
 * The link as its settings have it.
 *
 * @param chassis empty if another link carries the commands
 * @param buses opens the network
 * @param byGps whether a receiver's messages are timed by the GPS time in them
 */
record Ros2Connection(
        DdsNetwork network,
        Optional<ChassisTopics> chassis,
        List<SensorChannel> channels,
        RvizPublisher.Topics viewer,
        OwnMotion motion,
        boolean byGps,
        EmulatedPeer peer,
        Function<DdsNetwork, TopicBus> buses)
        implements Connection {
    @Override
    public List<Sensor> sensors() {
        return Stream.concat(
                        chassis.stream().flatMap(topics -> topics.sensors().stream()),
                        channels.stream().map(SensorChannel::sensor))
                .toList();
    }

    @Override
    public StackEnd openStack(ReadingSink sink) {
        return new Ros2StackEnd(this, buses.apply(network), sink);
    }

    @Override
    public StackEnd openPlayback(Playback playback, ReadingSink sink) {
        return new Ros2StackEnd(this, new PlaybackBus(playback), sink);
    }

    @Override
    public LinkProbe openProbe(Set<Sensor> sensors, ReadingSink sink) {
        var probe = new TopicProbe(network, sink);
        chassis.ifPresent(topics -> {
            var reports = new ReportReader(topics, sink);
            reports.handlers().forEach(handler -> probe.expect(handler, OptionalDouble.empty(), false, true));
            reports.optionalHandler().ifPresent(handler -> probe.expect(handler, OptionalDouble.empty(), false, false));
            Stream.of(topics.inputs(), topics.heartbeat()).forEach(config -> probe.offer(config.topic()));
        });
        var delivery = new ReadingDelivery(sink, motion, byGps);
        for (var channel : channels) {
            var handlers = sensors.contains(channel.sensor()) ? channel.handlers(delivery) : List.<TopicHandler<?>>of();
            for (int i = 0; i < handlers.size(); i++) {
                // A camera can do without its CameraInfo, and an inertial unit without its clock.
                probe.expect(
                        handlers.get(i),
                        i == 0 ? OptionalDouble.of(1 / channel.sensor().period()) : OptionalDouble.empty(),
                        channel.thinned(),
                        i == 0 || channel.sensor().kind() == Sensor.Kind.GNSS);
            }
        }
        return probe;
    }

    @Override
    public CarEnd openCar(CarEnd.Listener listener) {
        return new Ros2CarEnd(this, buses.apply(network), listener);
    }
}
