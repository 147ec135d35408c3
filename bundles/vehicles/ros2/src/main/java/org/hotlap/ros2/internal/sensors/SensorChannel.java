package org.hotlap.ros2.internal.sensors;

import java.util.List;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.ros2.internal.topics.TopicHandler;

/** The topics of one sensor. */
public interface SensorChannel {
    Sensor sensor();

    /** For the stack's end: what turns its messages into readings. */
    List<TopicHandler<?>> handlers(ReadingDelivery delivery);

    /** For a simulated car's end: what turns its readings into messages. The sensor's main topic is the first. */
    List<SensorPublisher<?>> publishers();

    /** Whether its main topic may come more often than the sensor's rate. */
    default boolean thinned() {
        return Decimator.appliesTo(sensor());
    }

    /** Whether its messages are large, and so are decoded apart and simulated only for a listener. */
    default boolean hasLargeMessages() {
        return sensor().kind() == Sensor.Kind.LIDAR || sensor().kind() == Sensor.Kind.CAMERA;
    }
}
