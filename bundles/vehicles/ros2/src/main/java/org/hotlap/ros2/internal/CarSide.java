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
import org.hotlap.ros2.internal.chassis.Commands;
import org.hotlap.ros2.internal.chassis.ReportWriter;
import org.hotlap.ros2.internal.sensors.SensorChannel;
import org.hotlap.ros2.internal.sensors.SensorChannels;
import org.hotlap.ros2.internal.sensors.SensorPublisher;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicBus;
import org.hotlap.vehicle.link.CarEnd;
import org.hotlap.vehicle.link.CarReport;

/** A simulated car's end. */
final class CarSide implements CarEnd {
    private final Ros2Connection link;
    private final TopicBus bus;
    private final TopicBus.Reader commands;
    private final Optional<ReportWriter> chassis;
    private final Map<String, List<Tap<?>>> taps = new HashMap<>();
    private boolean garbling;

    private record Tap<T>(TopicBus.Writer<T> publisher, SensorPublisher.Writer<T> writer) {
        void pour(Reading reading, Std.Header header, boolean cutShort) {
            T message = writer.write(reading, header);
            if (cutShort) {
                publisher.sendCutShort(message);
            }
            publisher.send(message);
        }
    }

    CarSide(Ros2Connection link, TopicBus bus, CarEnd.Listener listener) {
        this.link = link;
        this.bus = bus;
        var units = link.chassis().map(routes -> routes.as(link.peer()));
        chassis = units.map(routes -> new ReportWriter(routes, link.peer(), bus));
        var publishers = new HashMap<String, TopicBus.Writer<?>>();
        for (var channel : link.channels()) {
            taps.put(
                    channel.sensor().name(),
                    channel.publishers().stream()
                            .<Tap<?>>map(source -> tap(source, publishers))
                            .toList());
        }
        commands = bus.read("ros2-commands", listener);
        units.ifPresent(routes -> commands.follow(Commands.feeds(routes, listener)));
    }

    @Override
    public Set<Sensor> wanted() {
        var wanted = new HashSet<>(link.sensors());
        for (SensorChannel channel : link.channels()) {
            if (channel.bulky() && tapsOf(channel.sensor()).get(0).publisher().listeners() == 0) {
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
            link.motion().hear(reading);
            var header = RosStamps.header(report.stampNanos(reading.time()), SensorChannels.frame(reading.sensor()));
            for (var tap : tapsOf(reading.sensor())) {
                boolean cutShort = garbling && tap.publisher().listeners() > 0;
                tap.pour(reading, header, cutShort);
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
    private <T> Tap<T> tap(SensorPublisher<T> source, Map<String, TopicBus.Writer<?>> publishers) {
        var topic = source.route().topic();
        var publisher = publishers.computeIfAbsent(topic.name(), name -> bus.publish(topic));
        return new Tap<>((TopicBus.Writer<T>) publisher, source.writer());
    }

    private List<Tap<?>> tapsOf(Sensor sensor) {
        return taps.getOrDefault(sensor.name(), List.of());
    }
}
