package org.hotlap.ros2.internal.sensors;

import java.util.OptionalLong;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Vectornav;

/** VectorNav's CommonGroup, which has a unit's inertial readings and its heading. A unit may send each in a message of its own. */
final class VectornavCommon {
    static final String TOPIC = "/vectornav/raw/common";

    /** Bits of the fields that are filled in. */
    static final int ATTITUDE = 0x8 | 0x1000;

    static final int COMPENSATED = 0x20 | 0x100;
    /** The rate and force before the unit takes its own biases off. */
    static final int UNCOMPENSATED = 0x200;

    private static final int TIME = 0x2;

    /** The mode in which the unit's filter has aligned. */
    static final byte TRACKING = 2;

    static final Geometry.Vector3 ZERO = new Geometry.Vector3(0, 0, 0);

    private VectornavCommon() {}

    /** Whether a group has all of some fields. dSPACE's bridge fills in every field, and sets no bit. */
    static boolean has(short groupFields, int bits) {
        return groupFields == 0 || (groupFields & bits) == bits;
    }

    static double time(Vectornav.CommonGroup message, ReadingDelivery delivery) {
        return delivery.time(
                message.header(),
                message.insstatus().gpsFix() && message.timegps() > GpsTime.WEEK_NANOS
                        ? OptionalLong.of(GpsTime.unixNanos(message.timegps()))
                        : OptionalLong.empty());
    }

    /** That of a unit which has aligned. */
    static Vectornav.CommonGroup message(
            Std.Header header, int fields, Geometry.Vector3 attitude, Geometry.Vector3 force, Geometry.Vector3 rate) {
        return new Vectornav.CommonGroup(
                header,
                (short) (TIME | fields),
                0,
                GpsTime.of(header),
                0,
                attitude,
                new Geometry.Quaternion(0, 0, 0, 1),
                ZERO,
                new Geometry.Point(0, 0, 0),
                ZERO,
                ZERO,
                force,
                rate,
                ZERO,
                0,
                0,
                0,
                ZERO,
                ZERO,
                new Vectornav.InsStatus(TRACKING, true, false, false, false, false, false, false),
                0,
                (short) 0);
    }
}
