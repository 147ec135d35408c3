package org.hotlap.ros2.internal.sensors;

import java.util.Optional;
import org.hotlap.api.road.Origin;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MessageDialect;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Radars;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Vectornav;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicConfigReader;
import org.hotlap.ros2.internal.topics.TopicConfigReader.Traffic;
import org.hotlap.track.survey.TangentPlane;

/** Finds each sensor's topics: those that the settings name under the sensor's name, or else the usual ones. */
public final class SensorChannels {
    private final TopicConfigReader topics;
    private final TangentPlane plane;
    private final Optional<OwnMotion> radarsRelativeTo;

    public SensorChannels(TopicConfigReader topics, Origin origin, Optional<OwnMotion> radarsRelativeTo) {
        this.topics = topics;
        plane = new TangentPlane(origin);
        this.radarsRelativeTo = radarsRelativeTo;
    }

    /** The frame in the headers of a sensor's messages. */
    public static String frame(Sensor sensor) {
        return sensor.name().replace('-', '_');
    }

    /** Empty for a sensor that is switched off, or of a kind that has no topics of its own. */
    public Optional<SensorChannel> of(Sensor sensor) {
        String key = sensor.name();
        String own = "/" + frame(sensor);
        return switch (sensor.kind()) {
            case GNSS ->
                topics.type(key, "bestpos", "vectornav").equals("vectornav")
                        ? topics.optional(key, "/vectornav/raw/gps", Vectornav.GpsGroup.class, Traffic.REPORTS)
                                .map(config -> new VectornavReceiver(sensor, plane, config))
                        : topics.optional(key, receiver(sensor) + "/bestpos", Novatel.BESTPOS.class, Traffic.REPORTS)
                                .map(positions ->
                                        new ReceiverChannel(sensor, plane, positions, velocities(sensor, positions)));
            case HEADING ->
                topics.type(key, "heading2", "vectornav").equals("vectornav")
                        ? topics.shared(key, VectornavCommon.TOPIC, Vectornav.CommonGroup.class, Traffic.REPORTS)
                                .map(config -> new VectornavHeading(sensor, config))
                        : topics.optional(key, receiver(sensor) + "/heading2", Novatel.HEADING2.class, Traffic.REPORTS)
                                .map(config -> new HeadingChannel(sensor, config));
            case IMU -> inertial(sensor);
            case RADAR ->
                topics.optional(key, own + "/tracks", Radars.RadarTracks.class, Traffic.SCANS)
                        .map(config -> new RadarChannel(sensor, config, radarsRelativeTo));
            case LIDAR ->
                topics.optional(key, own + "/points", Sensors.PointCloud2.class, Traffic.SCANS)
                        .map(config -> ScanChannel.clouds(sensor, config));
            case CAMERA ->
                topics.type(key, "image", "compressed_image").equals("image")
                        ? topics.optional(key, own + "/image_raw", Sensors.Image.class, Traffic.SCANS)
                                .map(config -> withInfo(ScanChannel.images(sensor, config)))
                        : topics.optional(
                                        key,
                                        own + "/image_raw/compressed",
                                        Sensors.CompressedImage.class,
                                        Traffic.SCANS)
                                .map(config -> withInfo(ScanChannel.compressedImages(sensor, config)));
            default -> Optional.empty();
        };
    }

    /** ROS has a camera's CameraInfo beside its images. */
    private <T> SensorChannel withInfo(ScanChannel<T> images) {
        String usual = images.config()
                .topic()
                .name()
                .replaceFirst("(/image(_raw|_color|_rect|_rect_color)?(/compressed)?)?$", "/camera_info");
        return topics.optional(images.sensor().name() + "-info", usual, Sensors.CameraInfo.class, Traffic.SCANS)
                .<SensorChannel>map(info -> new CameraChannel<>(images, info))
                .orElse(images);
    }

    /** Next to the positions, wherever those are: {@code bestgnsspos} has {@code bestgnssvel}, which NovAtel's driver does not log. */
    private TopicConfig<Novatel.BESTVEL> velocities(Sensor sensor, TopicConfig<Novatel.BESTPOS> positions) {
        String name = positions.topic().name();
        String usual = name.endsWith("pos")
                ? name.replaceFirst(topics.dialect() == MessageDialect.NOVATEL ? "(gnss)?pos$" : "pos$", "vel")
                : receiver(sensor) + "/bestvel";
        return topics.required(sensor.name() + "-velocity", usual, Novatel.BESTVEL.class, Traffic.REPORTS);
    }

    private Optional<SensorChannel> inertial(Sensor sensor) {
        String key = sensor.name();
        boolean driver = topics.dialect() == MessageDialect.NOVATEL;
        String type = driver ? topics.type(key, "imu", "vectornav") : topics.type(key, "rawimu", "imu", "vectornav");
        if (type.equals("vectornav")) {
            return topics.optional(key, VectornavCommon.TOPIC, Vectornav.CommonGroup.class, Traffic.REPORTS)
                    .map(config -> new InertialChannel.Common(sensor, config));
        }
        if (type.equals("rawimu")) {
            return topics.optional(key, receiver(sensor) + "/rawimu", Novatel.RAWIMU.class, Traffic.REPORTS)
                    .map(config -> new InertialChannel.Raw(sensor, config));
        }
        return topics.optional(
                        key,
                        receiver(sensor) + (driver ? "/imu/data_raw" : "/rawimux"),
                        Sensors.Imu.class,
                        Traffic.REPORTS)
                .map(config -> new InertialChannel.Standard(
                        sensor,
                        config,
                        topics.optional(
                                key + "-clock", receiver(sensor) + "/inspva", Novatel.INSPVA.class, Traffic.REPORTS)));
    }

    /** {@code gnss-bottom} is in {@code /novatel_bottom}, and a sensor with a name of one word in {@code /novatel_top}. */
    private static String receiver(Sensor sensor) {
        int dash = sensor.name().indexOf('-');
        return "/novatel_" + (dash < 0 ? "top" : frame(sensor).substring(dash + 1));
    }
}
