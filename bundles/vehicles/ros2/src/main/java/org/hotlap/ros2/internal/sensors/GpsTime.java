package org.hotlap.ros2.internal.sensors;

import java.time.Duration;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Std;

/** The week and the milliseconds in a receiver's header. */
final class GpsTime {
    /** The Unix time of 6 January 1980, less the leap seconds since. Only the offset's constancy matters to the stack. */
    private static final long EPOCH_MILLIS = (315_964_800L - 18) * 1000;

    private static final long WEEK_MILLIS = Duration.ofDays(7).toMillis();
    private static final long MILLI_NANOS = 1_000_000;
    static final long WEEK_NANOS = WEEK_MILLIS * MILLI_NANOS;
    /** Values of the time status. */
    private static final byte UNKNOWN = 20;

    private static final byte FINE_STEERING = (byte) 180;

    private GpsTime() {}

    /** A time in nanoseconds since 1980, as Unix time. */
    static long unixNanos(long gpsNanos) {
        return EPOCH_MILLIS * MILLI_NANOS + gpsNanos;
    }

    static long unixNanos(short week, long nanosOfWeek) {
        return unixNanos(Short.toUnsignedInt(week) * WEEK_MILLIS * MILLI_NANOS + nanosOfWeek);
    }

    /** In nanoseconds since 1980. */
    static long of(Std.Header at) {
        return Math.max(0, at.stamp().sec() * 1000L * MILLI_NANOS + at.stamp().nanosec() - unixNanos(0));
    }

    static boolean isKnown(Novatel.Oem7Header header) {
        return header.gpsWeekNumber() != 0 && header.timeStatus() != UNKNOWN;
    }

    /** The same as NovAtel's driver makes it of a short header, which has no time status. */
    static Novatel.Oem7Header shortened(Novatel.Oem7Header whole) {
        return new Novatel.Oem7Header(
                whole.messageName(),
                whole.messageId(),
                whole.messageType(),
                0,
                UNKNOWN,
                whole.gpsWeekNumber(),
                whole.gpsWeekMilliseconds(),
                (byte) 0,
                0,
                0);
    }

    static long unixNanos(Novatel.Oem7Header header) {
        return unixNanos(header.gpsWeekNumber(), Integer.toUnsignedLong(header.gpsWeekMilliseconds()) * MILLI_NANOS);
    }

    /** The header of the receiver's log of that name and number, measured at a ROS header's stamp. */
    static Novatel.Oem7Header header(String log, int id, Std.Header at) {
        long sinceEpoch = Math.max(
                0, at.stamp().sec() * 1000L + (at.stamp().nanosec() + MILLI_NANOS / 2) / MILLI_NANOS - EPOCH_MILLIS);
        return new Novatel.Oem7Header(
                log,
                (short) id,
                (byte) 0,
                0,
                FINE_STEERING,
                (short) (sinceEpoch / WEEK_MILLIS),
                (int) (sinceEpoch % WEEK_MILLIS),
                (byte) 0,
                0,
                0);
    }
}
