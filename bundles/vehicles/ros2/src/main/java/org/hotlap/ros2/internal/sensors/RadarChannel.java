package org.hotlap.ros2.internal.sensors;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Identifiers;
import org.hotlap.messages.ros.Radars;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/**
 * A radar's list of objects. The stack wants velocities over the ground, and most radars give them relative to
 * themselves. While the car's own speed is unknown, such a radar's objects have no velocity.
 *
 * @param relativeTo empty if the radar gives velocities over the ground
 */
record RadarChannel(Sensor sensor, TopicConfig<Radars.RadarTracks> config, Optional<OwnMotion> relativeTo)
        implements SensorChannel {
    private static final Vector AT_REST = new Vector(0, 0, 0);
    private static final int UUID_BYTES = 16;
    private static final int COVARIANCES = 6;
    /** Where a radar states none: the deviations of the range in m, the azimuth in rad, and the speed in m/s. */
    private static final double RANGE_ERROR = 0.25;

    private static final double AZIMUTH_ERROR = Math.toRadians(0.5);
    private static final double ALONG_THE_BEAM_ERROR = 0.15;
    private static final double ACROSS_THE_BEAM_ERROR = 100;

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        return List.of(config.handledBy(message -> {
            double time = delivery.time(message.header());
            var own = ownVelocity(time);
            delivery.accept(new ObjectList(
                    sensor,
                    time,
                    message.tracks().stream().map(track -> echo(track, own)).toList()));
        }));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(new SensorPublisher<>(config, (reading, header) -> {
            var own = ownVelocity(reading.time()).orElse(AT_REST);
            return new Radars.RadarTracks(
                    header,
                    ((ObjectList) reading)
                            .objects().stream().map(echo -> track(echo, own)).toList());
        }));
    }

    private Optional<Vector> ownVelocity(double time) {
        return relativeTo.map(motion -> motion.at(sensor.mount(), time)).orElse(Optional.of(AT_REST));
    }

    private static Detection echo(Radars.RadarTrack track, Optional<Vector> own) {
        var place = track.position();
        var velocity = track.velocity();
        RangeChecks.finite(
                "an object's position or velocity", place.x(), place.y(), place.z(), velocity.x(), velocity.y());
        double azimuth = Math.atan2(place.y(), place.x());
        double across = Math.max(RANGE_ERROR, Math.hypot(place.x(), place.y()) * AZIMUTH_ERROR);
        var echo = Detection.of(
                "echo",
                1,
                new Vector(place.x(), place.y(), place.z()),
                stated(track.positionCovariance()).orElseGet(() -> Covariance.along(azimuth, RANGE_ERROR, across)));
        return own.map(by -> echo.withMotion(new Detection.Motion(
                        new Vector(velocity.x() + by.x(), velocity.y() + by.y(), 0),
                        stated(track.velocityCovariance())
                                .orElseGet(
                                        () -> Covariance.along(azimuth, ALONG_THE_BEAM_ERROR, ACROSS_THE_BEAM_ERROR)),
                        OptionalDouble.empty())))
                .orElse(echo);
    }

    private static Radars.RadarTrack track(Detection echo, Vector own) {
        var velocity = echo.motion().map(Detection.Motion::velocity).orElse(AT_REST);
        var centre = echo.centre();
        // Rounding to floats would spoil an ellipse as thin as the velocity's, so that is left to the reader's default.
        return new Radars.RadarTrack(
                new Identifiers.UUID(new byte[UUID_BYTES]),
                new Geometry.Point(centre.x(), centre.y(), centre.z()),
                new Geometry.Vector3(velocity.x() - own.x(), velocity.y() - own.y(), 0),
                Geometry.Vector3.of(AT_REST),
                Geometry.Vector3.of(echo.size().orElse(AT_REST)),
                (short) 0,
                triangle(echo.covariance()),
                new float[COVARIANCES],
                new float[COVARIANCES],
                new float[COVARIANCES]);
    }

    /** Empty unless it is an ellipse. */
    private static Optional<Covariance> stated(float[] triangle) {
        return Optional.of(new Covariance(triangle[0], triangle[1], triangle[3]))
                .filter(c -> c.xx() > 0 && c.xx() * c.yy() > c.xy() * c.xy() && Double.isFinite(c.xx() + c.yy()));
    }

    private static float[] triangle(Covariance covariance) {
        return new float[] {(float) covariance.xx(), (float) covariance.xy(), 0, (float) covariance.yy(), 0, 0};
    }
}
