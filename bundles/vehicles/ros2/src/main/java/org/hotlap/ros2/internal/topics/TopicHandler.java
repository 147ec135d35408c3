package org.hotlap.ros2.internal.topics;

import java.util.function.Consumer;
import org.hotlap.dds.DdsTopic;

/** A topic that an end reads, and what it does with each message. The handler may find a message malformed. */
public record TopicHandler<T>(DdsTopic<T> topic, Consumer<T> handler) {}
