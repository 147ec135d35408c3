package org.hotlap.messages.ros;

import java.util.List;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.Ros;

/** The types of {@code sensor_msgs}. */
@Ros.InPackage("sensor_msgs")
public final class Sensors {
    private Sensors() {}

    public record Imu(
            Std.Header header,
            Geometry.Quaternion orientation,
            @Ros.Length(9) double[] orientationCovariance,
            Geometry.Vector3 angularVelocity,
            @Ros.Length(9) double[] angularVelocityCovariance,
            Geometry.Vector3 linearAcceleration,
            @Ros.Length(9) double[] linearAccelerationCovariance) {

        public static Imu of(Std.Header header, org.hotlap.api.sensing.Imu imu) {
            // A first covariance of −1 says that there is no orientation.
            return new Imu(
                    header,
                    new Geometry.Quaternion(0, 0, 0, 1),
                    new double[] {-1, 0, 0, 0, 0, 0, 0, 0, 0},
                    Geometry.Vector3.of(imu.angularVelocity()),
                    new double[9],
                    Geometry.Vector3.of(imu.acceleration()),
                    new double[9]);
        }

        public org.hotlap.api.sensing.Imu toReading(Sensor sensor, double time) {
            return new org.hotlap.api.sensing.Imu(
                    sensor, time, linearAcceleration.toVector(), angularVelocity.toVector());
        }
    }

    public record PointField(
            String name,
            @Ros.Unsigned int offset,
            @Ros.Unsigned byte datatype,
            @Ros.Unsigned int count) {}

    /** {@link PointClouds} converts it. */
    public record PointCloud2(
            Std.Header header,
            @Ros.Unsigned int height,
            @Ros.Unsigned int width,
            List<PointField> fields,
            boolean isBigendian,
            @Ros.Unsigned int pointStep,
            @Ros.Unsigned int rowStep,
            byte[] data,
            boolean isDense) {}

    /** {@link Images} converts it. */
    public record Image(
            Std.Header header,
            @Ros.Unsigned int height,
            @Ros.Unsigned int width,
            String encoding,
            @Ros.Unsigned byte isBigendian,
            @Ros.Unsigned int step,
            byte[] data) {}

    /** A camera's calibration: the distortion d and matrix k of its raw images, and the projection p of its rectified ones. */
    public record CameraInfo(
            Std.Header header,
            @Ros.Unsigned int height,
            @Ros.Unsigned int width,
            String distortionModel,
            double[] d,
            @Ros.Length(9) double[] k,
            @Ros.Length(9) double[] r,
            @Ros.Length(12) double[] p,
            @Ros.Unsigned int binningX,
            @Ros.Unsigned int binningY,
            RegionOfInterest roi) {}

    public record RegionOfInterest(
            @Ros.Unsigned int xOffset,
            @Ros.Unsigned int yOffset,
            @Ros.Unsigned int height,
            @Ros.Unsigned int width,
            boolean doRectify) {}

    /** A picture as the bytes of a JPEG or PNG file. */
    public record CompressedImage(Std.Header header, String format, byte[] data) {}
}
