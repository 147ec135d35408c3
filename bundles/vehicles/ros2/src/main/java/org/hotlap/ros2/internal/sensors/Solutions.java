package org.hotlap.ros2.internal.sensors;

import org.hotlap.api.geometry.Angles;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.messages.MalformedMessageException;

/** NovAtel's codes for how a solution was found. */
final class Solutions {
    static final int COMPUTED = 0;
    static final int TOO_FEW_OBSERVATIONS = 1;

    /** No status is near this. Another dialect's header shifts a type or a float into its place. */
    private static final int PAST_ALL_STATUSES = 32;

    /** The error of a receiver that has no fix, in metres. */
    static final double NO_FIX_ERROR = 1000;

    private Solutions() {}

    static Gnss noFix(Sensor sensor, double time) {
        var zero = new Vector(0, 0, 0);
        return new Gnss(sensor, time, zero, zero, Gnss.Solution.NONE, NO_FIX_ERROR);
    }

    /** A type that is not listed is trusted as little as a single receiver's. */
    static Gnss.Solution of(int status, int type) {
        if (status < 0 || status >= PAST_ALL_STATUSES) {
            throw new MalformedMessageException(
                    "its solution status is no receiver's, as if it were of another dialect");
        }
        return switch (status == COMPUTED ? type : 0) {
            case 0 -> Gnss.Solution.NONE;
            case 17, 18, 52, 54 -> Gnss.Solution.DIFFERENTIAL;
            case 32, 33, 34, 55 -> Gnss.Solution.RTK_FLOAT;
            case 48, 49, 50, 51, 56 -> Gnss.Solution.RTK_FIXED;
            default -> Gnss.Solution.SINGLE;
        };
    }

    static int status(Gnss.Solution solution) {
        return solution == Gnss.Solution.NONE ? TOO_FEW_OBSERVATIONS : COMPUTED;
    }

    static int type(Gnss.Solution solution) {
        return switch (solution) {
            case NONE -> 0;
            case SINGLE -> 16;
            case DIFFERENTIAL -> 17;
            case RTK_FLOAT -> 34;
            case RTK_FIXED -> 50;
        };
    }

    /** A yaw as a receiver gives it: in degrees from 0 to 360, clockwise from north. */
    static double bearing(double yaw) {
        return (450 - Math.toDegrees(Angles.wrap(yaw))) % 360;
    }

    static double yaw(double bearing) {
        return Angles.wrap(Math.toRadians(90 - bearing));
    }
}
