package org.hotlap.ros2.internal.sensors;

import java.util.OptionalLong;
import org.hotlap.api.sensing.Reading;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.RosStamps;
import org.hotlap.vehicle.link.ReadingSink;

/** Where the stack's end puts its sensors' readings, and how it times them. */
public final class ReadingDelivery {
    private static final String GPS_CLOCK = "GPS";

    private final ReadingSink sink;
    private final OwnMotion motion;
    private final boolean byGps;
    private final Decimator decimator = new Decimator();
    private volatile boolean timeKnown;

    /** With {@code byGps}, a receiver's message has the time that the receiver gave it, and not its driver. */
    public ReadingDelivery(ReadingSink sink, OwnMotion motion, boolean byGps) {
        this.sink = sink;
        this.motion = motion;
        this.byGps = byGps;
    }

    void accept(Reading reading) {
        if (decimator.admits(reading)) {
            motion.accept(reading);
            sink.accept(reading);
        }
    }

    double time(Std.Header header) {
        return RosStamps.time(sink, RosStamps.ROS_CLOCK, header);
    }

    /** The header is always heard too: a receiver's are the quickest messages from which to learn that clock. */
    double time(Std.Header header, Novatel.Oem7Header receiver) {
        timeKnown |= GpsTime.isKnown(receiver);
        return time(
                header,
                GpsTime.isKnown(receiver) ? OptionalLong.of(GpsTime.unixNanos(receiver)) : OptionalLong.empty());
    }

    /** NovAtel's driver calls the time of every INSPVA unknown, though it is right once that of another log is known. */
    void hearClock(Std.Header header, Novatel.Oem7Header receiver) {
        boolean known = GpsTime.isKnown(receiver) || (timeKnown && receiver.gpsWeekNumber() != 0);
        time(header, known ? OptionalLong.of(GpsTime.unixNanos(receiver)) : OptionalLong.empty());
    }

    /** For a message that may have the GPS time, as Unix time in nanoseconds. */
    double time(Std.Header header, OptionalLong gps) {
        double stamped = time(header);
        return byGps && gps.isPresent() ? sink.time(GPS_CLOCK, gps.getAsLong()) : stamped;
    }
}
