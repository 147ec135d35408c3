package org.hotlap.replay;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.mcap.McapChannel;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Images;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Std;
import org.hotlap.vehicle.Vehicle;

/**
 * One sensor's readings as messages. Clouds, images and inertial readings take ROS's standard types; any other reading
 * is written as its record stands, less the sensor.
 */
public final class ReadingTopic {
    static final String SENSOR = "hotlap.sensor";
    static final String READING = "hotlap.reading";

    private final Codec<?> codec;
    private final McapChannel channel;

    private record Codec<M>(
            MessageType<M> type, Function<Reading, M> toMessage, BiFunction<M, Double, Reading> toReading) {
        Codec<M> asRecorded(McapChannel channel) {
            return new Codec<>(type.asRecorded(channel.schema().definition()), toMessage, toReading);
        }

        ByteBuffer encode(Reading reading) {
            return type.encode(toMessage.apply(reading));
        }

        Reading decode(ByteBuffer data, double time) {
            return toReading.apply(type.decode(data), time);
        }
    }

    ReadingTopic(String name, String car, String frame, Sensor sensor, Class<?> type) {
        codec = codec(type, sensor, reading -> Recording.header(reading.time(), frame));
        channel = RecordedTopic.channel(
                name, codec.type(), Map.of(RecordedTopic.CAR, car, SENSOR, sensor.name(), READING, type.getName()));
    }

    private ReadingTopic(Codec<?> codec, McapChannel channel) {
        this.codec = codec;
        this.channel = channel;
    }

    /** The topic that a file's channel stands for, in the layout that the file declares. */
    static ReadingTopic of(McapChannel channel, List<Sensor> sensors) {
        var labels = channel.metadata();
        var sensor = sensors.stream()
                .filter(s -> s.name().equals(labels.get(SENSOR)))
                .findFirst()
                .orElseThrow(() -> new MalformedMessageException("its sensor is not in the car's calibration"));
        var topic = new ReadingTopic(channel.topic(), "", "", sensor, readingType(labels.getOrDefault(READING, "")));
        return new ReadingTopic(topic.codec.asRecorded(channel), channel);
    }

    public McapChannel channel() {
        return channel;
    }

    public ByteBuffer encode(Reading reading) {
        return codec.encode(reading);
    }

    Reading decode(ByteBuffer data, double time) {
        return codec.decode(data, time);
    }

    private static Codec<?> codec(Class<?> type, Sensor sensor, Function<Reading, Std.Header> header) {
        if (type == Cloud.class) {
            return new Codec<>(
                    MessageType.of(Sensors.PointCloud2.class),
                    reading -> PointClouds.toMessage(header.apply(reading), (Cloud) reading),
                    (message, time) -> PointClouds.toCloud(message, sensor, time));
        }
        if (type == Image.class) {
            return new Codec<>(
                    MessageType.of(Sensors.Image.class),
                    reading -> Images.toMessage(header.apply(reading), (Image) reading),
                    (message, time) -> Images.toImage(message, sensor, time));
        }
        if (type == Imu.class) {
            return new Codec<>(
                    MessageType.of(Sensors.Imu.class),
                    reading -> Sensors.Imu.of(header.apply(reading), (Imu) reading),
                    (message, time) -> message.toReading(sensor, time));
        }
        return asItStands(type.asSubclass(Reading.class), sensor);
    }

    private static <R extends Reading> Codec<R> asItStands(Class<R> type, Sensor sensor) {
        return new Codec<>(MessageType.of(type, sensor), type::cast, (reading, time) -> reading);
    }

    /** A file can name only a record of a reading, and naming it runs none of its code. */
    private static Class<?> readingType(String name) {
        var failure = new MalformedMessageException("this version of Hotlap knows no reading " + name);
        for (var neighbour : List.of(Reading.class, Vehicle.class)) {
            try {
                var type = Class.forName(name, false, neighbour.getClassLoader());
                if (type.isRecord() && Reading.class.isAssignableFrom(type)) {
                    return type;
                }
            } catch (ClassNotFoundException e) {
                failure.addSuppressed(e);
            }
        }
        throw failure;
    }
}
