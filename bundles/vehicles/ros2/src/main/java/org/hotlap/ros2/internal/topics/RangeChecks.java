package org.hotlap.ros2.internal.topics;

import org.hotlap.messages.MalformedMessageException;

/** Refuses numbers that no working sender gives. */
public final class RangeChecks {
    private RangeChecks() {}

    /**
     * Passes if all are finite.
     *
     * @throws MalformedMessageException if not
     */
    public static void finite(String what, double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new MalformedMessageException(what + " is " + value);
            }
        }
    }
}
