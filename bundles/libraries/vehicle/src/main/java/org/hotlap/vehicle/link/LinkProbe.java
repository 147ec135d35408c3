package org.hotlap.vehicle.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Listens on a link, sends nothing, and says what it has heard. It belongs to one thread. */
public interface LinkProbe extends AutoCloseable {
    /** Takes what has arrived. */
    void poll();

    List<Finding> findings();

    @Override
    void close();

    /**
     * What was heard of one topic or signal.
     *
     * @param type of the topic's messages, or the signal's message, as found; absent if it was not
     * @param detail the publisher's QoS, or the signal's last value
     * @param remedy what to change; absent if all is well
     */
    record Finding(
            String name,
            boolean present,
            @Nullable String type,
            @Nullable Double rateHz,
            String detail,
            @Nullable String remedy) {}

    /** Counts arrivals. */
    final class Rate {
        private long count;
        private double first;
        private double last;

        public void add(double time) {
            first = count++ == 0 ? time : first;
            last = time;
        }

        public boolean heard() {
            return count > 0;
        }

        /** To one decimal; absent before two have come. */
        public @Nullable Double hertz() {
            return last > first ? Math.rint(10.0 * (double) (count - 1) / (last - first)) / 10 : null;
        }
    }
}
