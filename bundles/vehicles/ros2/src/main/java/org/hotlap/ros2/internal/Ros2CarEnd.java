package org.hotlap.ros2.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.chassis.CommandReader;
import org.hotlap.ros2.internal.chassis.ReportWriter;
import org.hotlap.ros2.internal.sensors.SensorChannel;
import org.hotlap.ros2.internal.sensors.SensorChannels;
import org.hotlap.ros2.internal.sensors.SensorPublisher;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;

/** A simulated car's end. */
final class Ros2CarEnd implements CarEnd {
    private final Ros2Connection link;
    private final TopicBus bus;
    private final TopicBus.Reader commands;
    private final Optional<ReportWriter> chassis;
    private final Map<String, List<Output<?>>> outputs = new HashMap<>();
    private boolean garbling;

    private record Output<T>(TopicBus.Writer<T> publisher, SensorPublisher.Writer<T> writer) {
        void publish(Reading reading, Std.Header header, boolean cutShort) {
            T message = writer.write(reading, header);
            if (cutShort) {
                publisher.sendCutShort(message);
            }
            publisher.send(message);
        }
    }

    Ros2CarEnd(Ros2Connection link, TopicBus bus, CarEnd.Listener listener) {
        this.link = link;
        this.bus = bus;
        var units = link.chassis().map(topics -> topics.as(link.peer()));
        chassis = units.map(topics -> new ReportWriter(topics, link.peer(), bus));
        var publishers = new HashMap<String, TopicBus.Writer<?>>();
        for (var channel : link.channels()) {
            outputs.put(
                    channel.sensor().name(),
                    channel.publishers().stream()
                            .<Output<?>>map(source -> output(source, publishers))
                            .toList());
        }
        commands = bus.read("ros2-commands", listener);
        units.ifPresent(topics -> commands.follow(CommandReader.handlers(topics, listener)));
    }

    @Override
    public Set<Sensor> wanted() {
        var wanted = new HashSet<>(link.sensors());
        for (SensorChannel channel : link.channels()) {
            if (channel.hasLargeMessages()
                    && outputsOf(channel.sensor()).get(0).publisher().subscriberCount() == 0) {
                wanted.remove(channel.sensor());
            }
        }
        return wanted;
    }

    @Override
    public void poll() {
        commands.poll();
    }

    @Override
    public void publish(CarReport report) {
        chassis.ifPresent(writer -> writer.publish(report));
        for (var reading : report.readings().fresh()) {
            link.motion().accept(reading);
            var header = RosStamps.header(report.stampNanos(reading.time()), SensorChannels.frame(reading.sensor()));
            for (var output : outputsOf(reading.sensor())) {
                boolean cutShort = garbling && output.publisher().subscriberCount() > 0;
                output.publish(reading, header, cutShort);
                garbling &= !cutShort;
            }
        }
    }

    @Override
    public void garble() {
        chassis.ifPresentOrElse(ReportWriter::garble, () -> garbling = true);
    }

    @Override
    public void close() {
        commands.close();
        bus.close();
    }

    /** Sensors that share a topic share its publisher. */
    @SuppressWarnings("unchecked") // a topic has one type
    private <T> Output<T> output(SensorPublisher<T> source, Map<String, TopicBus.Writer<?>> publishers) {
        var topic = source.config().topic();
        var publisher = publishers.computeIfAbsent(topic.name(), name -> bus.publish(topic));
        return new Output<>((TopicBus.Writer<T>) publisher, source.writer());
    }

    private List<Output<?>> outputsOf(Sensor sensor) {
        return outputs.getOrDefault(sensor.name(), List.of());
    }
}
