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
import org.hotlap.ros2.internal.topics.Feed;
import org.hotlap.ros2.internal.topics.Route;

/** A LiDAR or a camera, whose every message is one scan. */
record ScanChannel<T>(
        Sensor sensor, Route<T> route, Function<T, Std.Header> header, Reader<T> reader, Spout.Writer<T> writer)
        implements Channel {
    interface Reader<T> {
        Scan read(T message, Sensor sensor, double time);
    }

    static Channel clouds(Sensor sensor, Route<Sensors.PointCloud2> route) {
        return new ScanChannel<>(
                sensor,
                route,
                Sensors.PointCloud2::header,
                PointClouds::toCloud,
                (reading, header) -> PointClouds.toMessage(header, (Cloud) reading));
    }

    static Channel images(Sensor sensor, Route<Sensors.Image> route) {
        return new ScanChannel<>(
                sensor,
                route,
                Sensors.Image::header,
                Images::toImage,
                (reading, header) -> Images.toMessage(header, (Image) reading));
    }

    static Channel compressedImages(Sensor sensor, Route<Sensors.CompressedImage> route) {
        return new ScanChannel<>(
                sensor, route, Sensors.CompressedImage::header, ScanChannel::unpacked, ScanChannel::packed);
    }

    @Override
    public List<Feed<?>> feeds(Reception reception) {
        return List.of(route.feed(
                message -> reception.accept(reader.read(message, sensor, reception.time(header.apply(message))))));
    }

    @Override
    public List<Spout<?>> spouts() {
        return List.of(new Spout<>(route, writer));
    }

    private static Image unpacked(Sensors.CompressedImage message, Sensor sensor, double time) {
        var raster = ImageFile.decode("its picture", message.data());
        return new Image(sensor, time, raster.width(), raster.height(), raster.rgb());
    }

    private static Sensors.CompressedImage packed(Reading reading, Std.Header header) {
        var image = (Image) reading;
        return new Sensors.CompressedImage(
                header, "png", ImageFile.png(new ImageFile.Raster(image.width(), image.height(), image.rgb())));
    }
}
