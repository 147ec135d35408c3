package org.hotlap.ros2.internal.sensors;

import java.util.List;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;
import org.hotlap.track.survey.TangentPlane;
import org.jspecify.annotations.Nullable;

/** A GNSS receiver: a fix is a BESTPOS and the BESTVEL of the same time. */
record ReceiverChannel(
        Sensor sensor,
        TangentPlane plane,
        TopicConfig<Novatel.BESTPOS> positions,
        TopicConfig<Novatel.BESTVEL> velocities)
        implements SensorChannel {
    private static final int BESTPOS_ID = 42;
    private static final int BESTVEL_ID = 99;
    private static final int WGS84 = 61;
    /** In seconds. Over less, a change of velocity is only noise. */
    private static final double SHORTEST_INTERVAL = 0.005;

    private static final Vector ZERO = new Vector(0, 0, 0);

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        var pairing = new Pairing(delivery);
        return List.of(positions.handledBy(pairing::accept), velocities.handledBy(pairing::accept));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(
                new SensorPublisher<>(positions, (reading, header) -> position((Gnss) reading, header)),
                new SensorPublisher<>(velocities, (reading, header) -> velocity((Gnss) reading, header)));
    }

    private Novatel.BESTPOS position(Gnss fix, Std.Header header) {
        var place = plane.toPlace(fix.position());
        float error = (float) fix.positionError();
        byte none = 0;
        return new Novatel.BESTPOS(
                header,
                GpsTime.header("BESTPOS", BESTPOS_ID, header),
                Solutions.status(fix.solution()),
                Solutions.type(fix.solution()),
                place.latitude(),
                place.longitude(),
                place.height(),
                0,
                WGS84,
                error,
                error,
                error,
                new byte[4],
                0,
                0,
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none);
    }

    private static Novatel.BESTVEL velocity(Gnss fix, Std.Header header) {
        var velocity = fix.velocity();
        return new Novatel.BESTVEL(
                header,
                GpsTime.header("BESTVEL", BESTVEL_ID, header),
                Solutions.status(fix.solution()),
                Solutions.type(fix.solution()),
                0,
                0,
                Math.hypot(velocity.x(), velocity.y()),
                Solutions.bearing(Math.atan2(velocity.y(), velocity.x())),
                velocity.z(),
                0);
    }

    private record Velocity(double time, Vector value, boolean solved) {}

    /** Keeps each half of a fix until the other has come. */
    private final class Pairing {
        private final ReadingDelivery delivery;
        private @Nullable Gnss position;
        private @Nullable Velocity velocity;
        private @Nullable Velocity lastMeasured;

        Pairing(ReadingDelivery delivery) {
            this.delivery = delivery;
        }

        void accept(Novatel.BESTPOS message) {
            var solution = Solutions.of(message.solStatus(), message.posType());
            double time = delivery.time(message.header(), message.novHeader());
            if (solution == Gnss.Solution.NONE) {
                position = Solutions.noFix(sensor, time);
            } else {
                var point = plane.toWorld(
                        new TangentPlane.Place(message.lat(), message.lon(), message.hgt() + message.undulation()));
                double error = Math.max(message.latStdev(), message.lonStdev());
                RangeChecks.finite("its position", point.x(), point.y(), point.z(), error);
                position = new Gnss(sensor, time, point, ZERO, solution, error);
            }
            pair();
        }

        void accept(Novatel.BESTVEL message) {
            boolean solved = Solutions.of(message.solStatus(), message.velType()) != Gnss.Solution.NONE;
            double time = delivery.time(message.header(), message.novHeader());
            if (solved) {
                RangeChecks.finite(
                        "its velocity", message.horSpeed(), message.trkGnd(), message.verSpeed(), message.latency());
                double course = Solutions.yaw(message.trkGnd());
                var value = new Vector(
                        message.horSpeed() * Math.cos(course),
                        message.horSpeed() * Math.sin(course),
                        message.verSpeed());
                var measured = new Velocity(time - message.latency(), value, true);
                velocity = new Velocity(time, extrapolated(measured, time), true);
                lastMeasured = measured;
            } else {
                velocity = new Velocity(time, ZERO, false);
            }
            pair();
        }

        /** A receiver's velocity is older than its position. In a fast corner that is half a metre a second. */
        private Vector extrapolated(Velocity measured, double time) {
            var before = lastMeasured;
            double interval = before == null ? 0 : measured.time() - before.time();
            var now = measured.value();
            if (before == null || interval < SHORTEST_INTERVAL || interval > 1.5 * sensor.period()) {
                return now;
            }
            double share = Math.min(1, (time - measured.time()) / interval);
            var then = before.value();
            return new Vector(
                    now.x() + share * (now.x() - then.x()),
                    now.y() + share * (now.y() - then.y()),
                    now.z() + share * (now.z() - then.z()));
        }

        private void pair() {
            if (position != null
                    && velocity != null
                    && Math.abs(position.time() - velocity.time()) < sensor.period() / 2) {
                var solution = velocity.solved() ? position.solution() : Gnss.Solution.NONE;
                double error = velocity.solved() ? position.positionError() : Solutions.NO_FIX_ERROR;
                delivery.accept(
                        new Gnss(sensor, position.time(), position.position(), velocity.value(), solution, error));
                position = null;
                velocity = null;
            }
        }
    }
}
