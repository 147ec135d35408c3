package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Origin;
import org.hotlap.files.Spelling;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapChannel;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Nav;
import org.hotlap.replay.Recording;

/** Another stack's ROS 2 bag, by its odometry. */
final class BagRuns implements RunFile {
    private static final MessageType<Nav.Odometry> ODOMETRY = MessageType.of(Nav.Odometry.class);

    private final Path path;
    private final Optional<String> wanted;
    private final Consumer<String> notes;

    BagRuns(Path path, Optional<String> topic, Consumer<String> notes) {
        this.path = path;
        this.notes = notes;
        wanted = topic;
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public List<String> cars() {
        return List.of(stem());
    }

    @Override
    public CarRun read(String car, Optional<Origin> origin) {
        var samples = new Signals();
        try (var bag = Bag.open(path)) {
            bag.damage()
                    .ifPresent(damage -> notes.accept(path + " is read only as far as it is sound: " + damage + "."));
            String topic = topic(bag.channels(), bag.counts());
            double start = Double.NaN;
            for (var message : bag.messages(channel -> channel.topic().equals(topic))) {
                var odometry = Recording.decoding(path, message, () -> ODOMETRY.decode(message.data()));
                double stamp = odometry.header().stamp().seconds();
                double time = stamp > 0 ? stamp : message.logTime() / 1e9;
                start = Double.isNaN(start) ? time : start;
                var velocity = odometry.twist().twist().linear();
                samples.add(
                        Signals.X,
                        time - start,
                        odometry.pose().pose().position().x());
                samples.add(
                        Signals.Y,
                        time - start,
                        odometry.pose().pose().position().y());
                samples.add(Signals.SPEED, time - start, Math.hypot(velocity.x(), velocity.y()));
            }
        }
        var signals = samples.build();
        // Many localizers leave the twist empty.
        signals.computeIfPresent(
                Signals.SPEED,
                (name, speed) -> DoubleStream.of(speed.values()).anyMatch(value -> value > 0) ? speed : null);
        return new CarRun(path.toString(), car, signals);
    }

    private String topic(List<McapChannel> channels, Map<String, Long> counts) {
        var topics = channels.stream()
                .filter(channel -> ODOMETRY.isNamed(channel.schema().name()))
                .map(McapChannel::topic)
                .distinct()
                .sorted(Comparator.comparing(topic -> -counts.getOrDefault(topic, 0L)))
                .toList();
        if (topics.isEmpty()) {
            throw new BadInputException(path
                    + ": no topic is of the type nav_msgs/msg/Odometry. \"hotlap inspect\" lists those that it has.");
        }
        String topic = wanted.orElse(topics.get(0));
        if (!topics.contains(topic)) {
            throw new BadInputException(path + ": no odometry is on the topic \"" + topic + "\". "
                    + Spelling.advice(topic, "Odometry", topics));
        }
        if (wanted.isEmpty() && topics.size() > 1) {
            notes.accept(path + ": of several odometry topics, " + topic + " is read. --topic overrides that.");
        }
        return topic;
    }
}
