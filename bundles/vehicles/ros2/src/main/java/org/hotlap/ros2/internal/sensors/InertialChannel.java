package org.hotlap.ros2.internal.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.ros2.internal.topics.Feed;
import org.hotlap.ros2.internal.topics.Plausible;
import org.hotlap.ros2.internal.topics.Route;

/** An inertial unit, as NovAtel's message or as the standard one. */
sealed interface InertialChannel extends Channel {
    private static Imu reading(Sensor sensor, double time, Geometry.Vector3 force, Geometry.Vector3 rate) {
        Plausible.finite("its acceleration", force.x(), force.y(), force.z());
        Plausible.finite("its rate of turn", rate.x(), rate.y(), rate.z());
        return new Imu(sensor, time, force.toVector(), rate.toVector());
    }

    /** RAWIMU, which has the GPS time. */
    record Raw(Sensor sensor, Route<Novatel.RAWIMU> route) implements InertialChannel {
        private static final int RAWIMU_ID = 268;

        @Override
        public List<Feed<?>> feeds(Reception reception) {
            return List.of(route.feed(message -> reception.accept(reading(
                    sensor,
                    reception.time(message.header(), message.novHeader()),
                    message.linearAcceleration(),
                    message.angularVelocity()))));
        }

        @Override
        public List<Spout<?>> spouts() {
            return List.of(new Spout<>(route, (reading, header) -> {
                var imu = (Imu) reading;
                var receiver = GpsTime.header("RAWIMU", RAWIMU_ID, header);
                return new Novatel.RAWIMU(
                        header,
                        receiver,
                        receiver.gpsWeekNumber(),
                        receiver.gpsWeekMilliseconds() / 1000.0,
                        0,
                        Geometry.Vector3.of(imu.acceleration()),
                        Geometry.Vector3.of(imu.angularVelocity()));
            }));
        }
    }

    /**
     * {@code sensor_msgs/Imu}, which lacks the GPS time. Fixes come tens of milliseconds late, so that clock is learned
     * from INSPVA, which comes at once. Nothing else of INSPVA is used, and a simulated car marks it as inactive.
     */
    record Standard(Sensor sensor, Route<Sensors.Imu> route, Optional<Route<Novatel.INSPVA>> clock)
            implements InertialChannel {
        private static final int INSPVA_ID = 507;
        private static final int INS_INACTIVE = 0;

        @Override
        public List<Feed<?>> feeds(Reception reception) {
            var feeds = new ArrayList<Feed<?>>();
            feeds.add(route.feed(message -> reception.accept(reading(
                    sensor,
                    reception.time(message.header()),
                    message.linearAcceleration(),
                    message.angularVelocity()))));
            clock.ifPresent(
                    ticks -> feeds.add(ticks.feed(message -> reception.time(message.header(), message.novHeader()))));
            return feeds;
        }

        @Override
        public List<Spout<?>> spouts() {
            var spouts = new ArrayList<Spout<?>>();
            spouts.add(new Spout<>(route, (reading, header) -> Sensors.Imu.of(header, (Imu) reading)));
            clock.ifPresent(ticks -> spouts.add(new Spout<>(
                    ticks,
                    (reading, header) -> new Novatel.INSPVA(
                            header,
                            GpsTime.header("INSPVA", INSPVA_ID, header),
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            0,
                            INS_INACTIVE))));
            return spouts;
        }
    }
}
