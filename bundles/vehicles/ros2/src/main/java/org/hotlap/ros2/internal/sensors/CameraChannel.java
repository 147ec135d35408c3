package org.hotlap.ros2.internal.sensors;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Undistortion;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** A camera whose images are undistorted from its first CameraInfo on. Without one they are taken to be a pinhole's. */
record CameraChannel<T>(ScanChannel<T> images, TopicConfig<Sensors.CameraInfo> info) implements SensorChannel {
    @Override
    public Sensor sensor() {
        return images.sensor();
    }

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        var lens = new LensState();
        var corrected = new ScanChannel<T>(
                sensor(),
                images.config(),
                images.header(),
                (message, sensor, time) ->
                        lens.corrected((Image) images.reader().read(message, sensor, time)),
                images.writer());
        return List.of(corrected.handlers(delivery).get(0), info.handledBy(lens::accept));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return images.publishers();
    }

    private final class LensState {
        private ByteBuffer calibration = ByteBuffer.allocate(0);
        private Optional<Undistortion> undistortion = Optional.empty();

        /** It comes with every image and seldom changes. A camera that was never calibrated sends zeros. */
        void accept(Sensors.CameraInfo heard) {
            var unstamped = info.topic()
                    .type()
                    .encode(new Sensors.CameraInfo(
                            RosStamps.header(0, ""),
                            heard.height(),
                            heard.width(),
                            heard.distortionModel(),
                            heard.d(),
                            heard.k(),
                            heard.r(),
                            heard.p(),
                            heard.binningX(),
                            heard.binningY(),
                            heard.roi()));
            if (heard.k()[0] != 0 && !unstamped.equals(calibration)) {
                boolean rectified = images.config().topic().name().contains("image_rect");
                undistortion = sensor().lens().map(lens -> new Undistortion(heard, rectified, lens));
                calibration = unstamped;
            }
        }

        Image corrected(Image image) {
            return undistortion.map(mapping -> mapping.apply(image)).orElse(image);
        }
    }
}
