package org.hotlap.replay;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Spelling;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapFile;
import org.hotlap.mcap.McapMessage;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Images;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;

/** The sweeps and pictures in anyone's MCAP file: its {@code PointCloud2} and {@code Image} topics. */
public final class Scans {
    private static final MessageType<Sensors.PointCloud2> CLOUD = MessageType.of(Sensors.PointCloud2.class);
    private static final MessageType<Sensors.Image> IMAGE = MessageType.of(Sensors.Image.class);

    private Scans() {}

    /** The topics that have sweeps or pictures, each with the kind {@code LIDAR} or {@code CAMERA}. */
    public static Map<String, Sensor.Kind> topics(Path file) {
        try (var mcap = McapFile.open(file)) {
            var counts = mcap.counts();
            var topics = new TreeMap<String, Sensor.Kind>();
            for (var channel : mcap.channels()) {
                String type = channel.schema().name();
                if (counts.getOrDefault(channel.topic(), 0L) > 0 && (CLOUD.isNamed(type) || IMAGE.isNamed(type))) {
                    topics.put(channel.topic(), CLOUD.isNamed(type) ? Sensor.Kind.LIDAR : Sensor.Kind.CAMERA);
                }
            }
            return topics;
        }
    }

    /** The calibration of a topic's sensor, if Hotlap made the recording. */
    public static Optional<Sensor> sensor(Path file, String topic) {
        Optional<Map<String, String>> labels;
        try (var mcap = McapFile.open(file)) {
            labels = mcap.channels().stream()
                    .filter(channel ->
                            channel.topic().equals(topic) && channel.metadata().containsKey(ReadingTopic.SENSOR))
                    .map(McapChannel::metadata)
                    .findFirst();
        }
        return labels.flatMap(found -> {
            try (var recording = Recording.open(file)) {
                return recording.sensors(found.getOrDefault(RecordedTopic.CAR, "")).stream()
                        .filter(sensor -> sensor.name().equals(found.get(ReadingTopic.SENSOR)))
                        .findFirst();
            }
        });
    }

    /**
     * Hands over a topic's scans in order, one in memory at a time, for as long as the taker returns true.
     *
     * @param sensor what the scans are to name as their source
     */
    public static void read(Path file, String topic, Sensor sensor, Predicate<Scan> taker) {
        var topics = topics(file);
        if (!topics.containsKey(topic)) {
            throw new BadInputException(file + ": no clouds or images are on the topic \"" + topic + "\". "
                    + Spelling.advice(topic, "Topics with them", topics.keySet()));
        }
        try (var mcap = McapFile.open(file)) {
            for (var message : mcap.messages(channel -> channel.topic().equals(topic), 0)) {
                if (!taker.test(Recording.decoding(file, message, () -> scan(message, sensor)))) {
                    return;
                }
            }
        }
    }

    private static Scan scan(McapMessage message, Sensor sensor) {
        if (CLOUD.isNamed(message.channel().schema().name())) {
            var cloud = CLOUD.decode(message.data());
            return PointClouds.toCloud(cloud, sensor, cloud.header().stamp().seconds());
        }
        var image = IMAGE.decode(message.data());
        return Images.toImage(image, sensor, image.header().stamp().seconds());
    }
}
