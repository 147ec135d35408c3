package org.hotlap.replay;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.clouds.IntensityScale;
import org.hotlap.files.Spelling;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapMessage;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Images;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;

/** The sweeps and pictures in anyone's bag: its {@code PointCloud2}, {@code Image} and {@code CompressedImage} topics. */
public final class Scans {
    private static final MessageType<Sensors.PointCloud2> CLOUD = MessageType.of(Sensors.PointCloud2.class);
    private static final MessageType<Sensors.Image> IMAGE = MessageType.of(Sensors.Image.class);

    private static final MessageType<Sensors.CompressedImage> PACKED = MessageType.of(Sensors.CompressedImage.class);

    private Scans() {}

    /** The topics that have sweeps or pictures, each with the kind {@code LIDAR} or {@code CAMERA}. */
    public static Map<String, Sensor.Kind> topics(Bag bag) {
        var counts = bag.counts();
        var topics = new TreeMap<String, Sensor.Kind>();
        for (var channel : bag.channels()) {
            String type = channel.schema().name();
            if (counts.getOrDefault(channel.topic(), 0L) > 0
                    && (CLOUD.isNamed(type) || IMAGE.isNamed(type) || PACKED.isNamed(type))) {
                topics.put(channel.topic(), CLOUD.isNamed(type) ? Sensor.Kind.LIDAR : Sensor.Kind.CAMERA);
            }
        }
        return topics;
    }

    /** The calibration of a topic's sensor, if Hotlap made the recording. */
    public static Optional<Sensor> sensor(Bag bag, String topic) {
        var file = bag.path();
        var labels = bag.channels().stream()
                .filter(channel -> channel.topic().equals(topic)
                        && channel.metadata().containsKey(ReadingTopic.SENSOR)
                        && !Files.isDirectory(file))
                .map(McapChannel::metadata)
                .findFirst();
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
    public static void read(Bag bag, String topic, Sensor sensor, IntensityScale intensities, Predicate<Scan> taker) {
        var file = bag.path();
        var topics = topics(bag);
        if (!topics.containsKey(topic)) {
            throw new BadInputException(file + ": no clouds or images are on the topic \"" + topic + "\". "
                    + Spelling.advice(topic, "Topics with them", topics.keySet()));
        }
        for (var message : bag.messages(channel -> channel.topic().equals(topic))) {
            if (!taker.test(Recording.decoding(file, message, () -> scan(message, sensor, intensities)))) {
                return;
            }
        }
    }

    private static Scan scan(McapMessage message, Sensor sensor, IntensityScale intensities) {
        if (CLOUD.isNamed(message.channel().schema().name())) {
            var cloud = CLOUD.decode(message.data());
            return PointClouds.toCloud(cloud, sensor, cloud.header().stamp().seconds(), intensities);
        }
        if (PACKED.isNamed(message.channel().schema().name())) {
            var packed = PACKED.decode(message.data());
            return Images.toImage(packed, sensor, packed.header().stamp().seconds());
        }
        var image = IMAGE.decode(message.data());
        return Images.toImage(image, sensor, image.header().stamp().seconds());
    }
}
