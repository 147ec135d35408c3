package org.hotlap.ros2.internal.topics;

import java.time.Instant;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Std;
import org.hotlap.vehicle.link.LinkListener;

/** The stamps of ROS 2 messages, in nanoseconds of Unix time. */
public final class RosStamps {
    /** The name of the clock behind the headers of the car's and the sensors' messages. */
    public static final String ROS_CLOCK = "ROS";

    private static final long NANOS = 1_000_000_000;

    private RosStamps() {}

    public static Std.Header header(long nanos, String frame) {
        return new Std.Header(Builtin.Time.ofNanos(nanos), frame);
    }

    /** Stamped by this computer's wall clock, as ROS 2 nodes do. */
    public static Std.Header now(String frame) {
        var now = Instant.now();
        return header(now.getEpochSecond() * NANOS + now.getNano(), frame);
    }

    /** A header's stamp on the host's clock. A message whose sender left the stamp empty counts as new. */
    public static double time(LinkListener listener, String clock, Std.Header header) {
        long nanos = header.stamp().sec() * NANOS
                + Integer.toUnsignedLong(header.stamp().nanosec());
        return nanos == 0 ? listener.now() : listener.time(clock, nanos);
    }
}
