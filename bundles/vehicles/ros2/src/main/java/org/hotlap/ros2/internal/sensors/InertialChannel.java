package org.hotlap.ros2.internal.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Sensors;
import org.hotlap.messages.ros.Vectornav;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** An inertial unit, as NovAtel's message or as the standard one. */
sealed interface InertialChannel extends SensorChannel {
    private static Imu reading(Sensor sensor, double time, Geometry.Vector3 force, Geometry.Vector3 rate) {
        RangeChecks.finite("its acceleration", force.x(), force.y(), force.z());
        RangeChecks.finite("its rate of turn", rate.x(), rate.y(), rate.z());
        return new Imu(sensor, time, force.toVector(), rate.toVector());
    }

    /** RAWIMU, which has the GPS time. */
    record Raw(Sensor sensor, TopicConfig<Novatel.RAWIMU> config) implements InertialChannel {
        private static final int RAWIMU_ID = 268;

        @Override
        public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
            return List.of(config.handledBy(message -> delivery.accept(reading(
                    sensor,
                    delivery.time(message.header(), message.novHeader()),
                    message.linearAcceleration(),
                    message.angularVelocity()))));
        }

        @Override
        public List<SensorPublisher<?>> publishers() {
            return List.of(new SensorPublisher<>(config, (reading, header) -> {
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
     * from INSPVA, which comes at once. Nothing else of INSPVA is used, and a simulated car sends it as NovAtel's driver does before alignment.
     */
    record Standard(Sensor sensor, TopicConfig<Sensors.Imu> config, Optional<TopicConfig<Novatel.INSPVA>> clock)
            implements InertialChannel {
        private static final int INSPVA_ID = 507;
        private static final int INS_INACTIVE = 0;

        @Override
        public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
            var handlers = new ArrayList<TopicHandler<?>>();
            handlers.add(config.handledBy(message -> delivery.accept(reading(
                    sensor,
                    delivery.time(message.header()),
                    message.linearAcceleration(),
                    message.angularVelocity()))));
            clock.ifPresent(ticks -> handlers.add(
                    ticks.handledBy(message -> delivery.hearClock(message.header(), message.novHeader()))));
            return handlers;
        }

        @Override
        public List<SensorPublisher<?>> publishers() {
            var publishers = new ArrayList<SensorPublisher<?>>();
            publishers.add(new SensorPublisher<>(config, (reading, header) -> Sensors.Imu.of(header, (Imu) reading)));
            clock.ifPresent(ticks -> publishers.add(new SensorPublisher<>(
                    ticks,
                    (reading, header) -> new Novatel.INSPVA(
                            header,
                            GpsTime.shortened(GpsTime.header("INSPVA", INSPVA_ID, header)),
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
            return publishers;
        }
    }

    /** VectorNav's CommonGroup. Its axes are forward, right and down, and are turned into forward, left and up. */
    record Common(Sensor sensor, TopicConfig<Vectornav.CommonGroup> config) implements InertialChannel {
        @Override
        public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
            return List.of(config.handledBy(message -> {
                boolean raw = (message.groupFields() & VectornavCommon.UNCOMPENSATED) != 0;
                if (raw || VectornavCommon.has(message.groupFields(), VectornavCommon.COMPENSATED)) {
                    delivery.accept(reading(
                            sensor,
                            VectornavCommon.time(message, delivery),
                            flipped(raw ? message.imuAccel() : message.accel()),
                            flipped(raw ? message.imuRate() : message.angularrate())));
                }
            }));
        }

        @Override
        public List<SensorPublisher<?>> publishers() {
            return List.of(new SensorPublisher<>(
                    config,
                    (reading, header) -> VectornavCommon.message(
                            header,
                            VectornavCommon.UNCOMPENSATED,
                            VectornavCommon.ZERO,
                            flipped(Geometry.Vector3.of(((Imu) reading).acceleration())),
                            flipped(Geometry.Vector3.of(((Imu) reading).angularVelocity())))));
        }

        private static Geometry.Vector3 flipped(Geometry.Vector3 vector) {
            return new Geometry.Vector3(vector.x(), -vector.y(), -vector.z());
        }
    }
}
