package org.hotlap.ros2.internal.sensors;

import java.util.List;
import java.util.function.Function;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.image.ImageFile;
import org.hotlap.messages.ros.Images;
import org.hotlap.messages.ros.PointClouds;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** A LiDAR or a camera, whose every message is one scan. */
record ScanChannel<T>(
        Sensor sensor,
        TopicConfig<T> config,
        Function<T, Std.Header> header,
        Reader<T> reader,
        SensorPublisher.Writer<T> writer)
        implements SensorChannel {
    interface Reader<T> {
        Scan read(T message, Sensor sensor, double time);
    }

    static SensorChannel clouds(Sensor sensor, TopicConfig<Sensors.PointCloud2> config) {
        return new ScanChannel<>(
                sensor,
                config,
                Sensors.PointCloud2::header,
                PointClouds::toCloud,
                (reading, header) -> PointClouds.toMessage(header, (Cloud) reading));
    }

    static ScanChannel<?> images(Sensor sensor, TopicConfig<Sensors.Image> config) {
        return new ScanChannel<>(
                sensor,
                config,
                Sensors.Image::header,
                Images::toImage,
                (reading, header) -> Images.toMessage(header, (Image) reading));
    }

    static ScanChannel<?> compressedImages(Sensor sensor, TopicConfig<Sensors.CompressedImage> config) {
        return new ScanChannel<>(sensor, config, Sensors.CompressedImage::header, Images::toImage, ScanChannel::packed);
    }

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        return List.of(config.handledBy(
                message -> delivery.accept(reader.read(message, sensor, delivery.time(header.apply(message))))));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(new SensorPublisher<>(config, writer));
    }

    private static Sensors.CompressedImage packed(Reading reading, Std.Header header) {
        var image = (Image) reading;
        return new Sensors.CompressedImage(
                header, "png", ImageFile.png(new ImageFile.Raster(image.width(), image.height(), image.rgb())));
    }
}
