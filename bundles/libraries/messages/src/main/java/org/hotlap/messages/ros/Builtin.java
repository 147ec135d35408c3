package org.hotlap.messages.ros;

import org.hotlap.messages.Ros;

/** The types of {@code builtin_interfaces}. */
@Ros.InPackage("builtin_interfaces")
public final class Builtin {
    private Builtin() {}

    public record Time(int sec, @Ros.Unsigned int nanosec) {
        private static final long NANOS = 1_000_000_000;

        public static Time ofNanos(long nanos) {
            return new Time((int) Math.floorDiv(nanos, NANOS), (int) Math.floorMod(nanos, NANOS));
        }

        public double seconds() {
            return sec + (double) nanosec / NANOS;
        }
    }

    public record Duration(int sec, @Ros.Unsigned int nanosec) {}
}
