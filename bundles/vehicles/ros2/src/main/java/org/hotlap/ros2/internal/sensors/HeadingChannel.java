package org.hotlap.ros2.internal.sensors;

import java.util.List;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.RangeChecks;
import org.hotlap.ros2.internal.topics.TopicConfig;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** The direction from a receiver's first antenna to its second. One that has not been solved is no reading. */
record HeadingChannel(Sensor sensor, TopicConfig<Novatel.HEADING2> config) implements SensorChannel {
    private static final int HEADING2_ID = 1335;
    /** Stands for the deviation where a simulator claims none, in degrees. */
    private static final double LEAST_ERROR = 0.05;

    @Override
    public List<TopicHandler<?>> handlers(ReadingDelivery delivery) {
        return List.of(config.handledBy(message -> {
            var solution = Solutions.of(message.solStatus(), message.posType());
            double time = delivery.time(message.header(), message.novHeader());
            if (solution != Gnss.Solution.NONE) {
                RangeChecks.finite("its heading", message.heading(), message.headingStdev());
                double error = Math.toRadians(Math.max(LEAST_ERROR, message.headingStdev()));
                delivery.accept(new Heading(sensor, time, Solutions.yaw(message.heading()), error));
            }
        }));
    }

    @Override
    public List<SensorPublisher<?>> publishers() {
        return List.of(new SensorPublisher<>(config, (reading, header) -> message((Heading) reading, header)));
    }

    private static Novatel.HEADING2 message(Heading heading, Std.Header header) {
        byte none = 0;
        return new Novatel.HEADING2(
                header,
                GpsTime.header("HEADING2", HEADING2_ID, header),
                Solutions.COMPUTED,
                Solutions.type(Gnss.Solution.RTK_FIXED),
                0,
                (float) Solutions.bearing(heading.yaw()),
                0,
                0,
                (float) Math.toDegrees(heading.error()),
                0,
                new byte[4],
                new byte[4],
                none,
                none,
                none,
                none,
                none,
                none,
                none,
                none);
    }
}
