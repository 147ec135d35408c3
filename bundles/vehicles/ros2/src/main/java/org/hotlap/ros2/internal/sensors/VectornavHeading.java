package org.hotlap.ros2.internal.sensors;

import java.util.List;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Vectornav;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** The yaw of a VectorNav unit. Until the unit has aligned or its two antennas give a heading, that is magnetic, and no reading. */
record VectornavHeading(Sensor sensor, TopicConfig<Vectornav.CommonGroup> config) implements SensorChannel {
    /** The message claims no deviation for its yaw. In radians. */
    private static final double ERROR = Math.toRadians(0.3);

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        return List.of(config.handledBy(message -> {
            double time = VectornavCommon.time(message, delivery);
            if (isSolved(message)) {
                RangeChecks.finite("its yaw", message.yawpitchroll().x());
                delivery.accept(new Heading(
                        sensor, time, Solutions.yaw(message.yawpitchroll().x()), ERROR));
            }
        }));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(new SensorPublisher<>(
                config,
                (reading, header) -> VectornavCommon.message(
                        header,
                        VectornavCommon.ATTITUDE,
                        new Geometry.Vector3(
                                Math.IEEEremainder(Solutions.bearing(((Heading) reading).yaw()), 360), 0, 0),
                        VectornavCommon.ZERO,
                        VectornavCommon.ZERO)));
    }

    private static boolean isSolved(Vectornav.CommonGroup message) {
        var status = message.insstatus();
        return VectornavCommon.has(message.groupFields(), VectornavCommon.ATTITUDE)
                && (status.mode() == VectornavCommon.TRACKING || status.gpsCompass());
    }
}
