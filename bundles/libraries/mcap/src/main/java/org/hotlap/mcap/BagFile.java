package org.hotlap.mcap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** One file of ROS 2 messages, whichever way it stores them. */
interface BagFile extends AutoCloseable {
    List<McapChannel> channels();

    /** The number of messages on each topic. */
    Map<String, Long> counts();

    /** The keys and values of the last metadata record of that name, or none. */
    Map<String, String> metadata(String name);

    /** Of the earliest message, in nanoseconds. */
    long startTime();

    /** Of the latest message, in nanoseconds. */
    long endTime();

    /** Why and where the file stops short of its proper end, if it does. */
    Optional<String> damage();

    /** The messages of some channels from a time on. Damage ends them with a {@link BadInputException}. */
    Iterable<McapMessage> messages(Predicate<McapChannel> wanted, long fromTime);

    @Override
    void close();
}
