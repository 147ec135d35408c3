package org.hotlap.ros2.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.ros2.internal.chassis.CommandWriter;
import org.hotlap.ros2.internal.chassis.ReportReader;
import org.hotlap.ros2.internal.sensors.ReadingDelivery;
import org.hotlap.ros2.internal.sensors.SensorChannel;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.ReadingSink;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's end. Sweeps and pictures are decoded on a thread of their own, so that they hold up no other reading. */
final class Ros2StackEnd implements StackEnd {
    private final TopicBus bus;
    private final TopicBus.Reader reports;
    private final TopicBus.Reader scans;
    private final RvizPublisher rviz;
    private final Optional<ReportReader> chassis;
    private final Optional<CommandWriter> commands;
    private final List<TopicHandler<?>> chassisHandlers;
    private final Map<SensorChannel, List<TopicHandler<?>>> sensorHandlers = new LinkedHashMap<>();

    Ros2StackEnd(Ros2Connection link, TopicBus bus, ReadingSink sink) {
        this.bus = bus;
        chassis = link.chassis().map(topics -> new ReportReader(topics, sink));
        commands = link.chassis().map(topics -> new CommandWriter(topics, bus, sink));
        chassisHandlers = chassis.stream()
                .flatMap(reader -> Stream.concat(reader.handlers().stream(), reader.optionalHandler().stream()))
                .toList();
        var delivery = new ReadingDelivery(sink, link.motion(), link.byGps());
        link.channels().forEach(channel -> sensorHandlers.put(channel, channel.handlers(delivery)));
        rviz = new RvizPublisher(link.viewer(), bus);
        reports = bus.read("ros2-reports", sink);
        scans = bus.read("ros2-scans", sink);
        reports.follow(chassisHandlers);
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        var small = new ArrayList<>(chassisHandlers);
        var large = new ArrayList<TopicHandler<?>>();
        sensorHandlers.forEach((channel, handlers) -> {
            if (sensors.contains(channel.sensor())) {
                (channel.hasLargeMessages() ? large : small).addAll(handlers);
            }
        });
        reports.follow(small);
        scans.follow(large);
    }

    @Override
    public void poll() {
        reports.poll();
    }

    @Override
    public void send(LinkCommand demand) {
        commands.orElseThrow().send(demand, chassis.orElseThrow().gear());
    }

    @Override
    public void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        rviz.show(car, plan, opponents);
    }

    @Override
    public void show(Track track) {
        rviz.show(track);
    }

    @Override
    public void close() {
        reports.close();
        scans.close();
        bus.close();
    }
}
