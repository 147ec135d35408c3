package org.hotlap.ros2.internal.sensors;

import org.hotlap.api.sensing.Reading;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.TopicConfig;

/** A topic on which a simulated car publishes a sensor's readings. */
public record SensorPublisher<T>(TopicConfig<T> config, Writer<T> writer) {
    /** Makes the message of a reading. */
    public interface Writer<T> {
        T write(Reading reading, Std.Header header);
    }
}
