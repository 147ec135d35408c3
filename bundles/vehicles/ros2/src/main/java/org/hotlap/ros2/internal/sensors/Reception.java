package org.hotlap.ros2.internal.sensors;

import org.hotlap.api.sensing.Reading;
import org.hotlap.messages.ros.Novatel;
import org.hotlap.messages.ros.Std;
import org.hotlap.ros2.internal.topics.Stamps;
import org.hotlap.vehicle.link.Intake;

/** Where the stack's end puts its sensors' readings, and how it times them. */
public final class Reception {
    private static final String GPS_CLOCK = "GPS";

    private final Intake intake;
    private final OwnMotion motion;
    private final boolean byGps;

    /** With {@code byGps}, a receiver's message has the time that the receiver gave it, and not its driver. */
    public Reception(Intake intake, OwnMotion motion, boolean byGps) {
        this.intake = intake;
        this.motion = motion;
        this.byGps = byGps;
    }

    void accept(Reading reading) {
        motion.hear(reading);
        intake.accept(reading);
    }

    double time(Std.Header header) {
        return Stamps.time(intake, Stamps.ROS_CLOCK, header);
    }

    /** The header is always heard too: a receiver's are the quickest messages from which to learn that clock. */
    double time(Std.Header header, Novatel.Oem7Header receiver) {
        double stamped = time(header);
        return byGps && GpsTime.isKnown(receiver) ? intake.time(GPS_CLOCK, GpsTime.unixNanos(receiver)) : stamped;
    }
}
