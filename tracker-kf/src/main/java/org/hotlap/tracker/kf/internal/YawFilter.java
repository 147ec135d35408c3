package org.hotlap.tracker.kf.internal;

import java.util.OptionalDouble;
import org.hotlap.api.geometry.Angles;

/**
 * The direction of a car's long axis. Detectors cannot tell nose from tail, so it only counts up to half a turn.
 *
 * @param seenAt when a detector last gave it
 */
record YawFilter(double angle, double seenAt) {
    static final YawFilter UNKNOWN = new YawFilter(0, Double.NEGATIVE_INFINITY);

    /** The time constant with which it follows the detections, in seconds. */
    private static final double SMOOTHING = 0.12;
    /** For how long a moving car's axis is trusted after it was seen, in seconds. */
    private static final double FRESH = 0.5;
    /** Within this angle of the direction of travel, that direction is the better guess of the two, in radians. */
    private static final double NOISE = 0.15;

    YawFilter turned(double turn) {
        return new YawFilter(angle + turn, seenAt);
    }

    YawFilter seen(OptionalDouble measured, double time) {
        if (measured.isEmpty()) {
            return this;
        }
        double gain = 1 - Math.exp(-(time - seenAt) / SMOOTHING);
        return new YawFilter(angle + gain * nearest(angle, measured.getAsDouble()), time);
    }

    /** Where a car that travels on a course points. It never points backwards, so the yaw cannot flip. */
    double yawMoving(double course, double time) {
        double slip = nearest(course, angle);
        return time - seenAt < FRESH && Math.abs(slip) > NOISE ? Angles.wrap(course + slip) : course;
    }

    /** Where a car at rest points, on a road with a heading. */
    double yawAtRest(double heading) {
        return Angles.wrap(heading + (Double.isFinite(seenAt) ? nearest(heading, angle) : 0));
    }

    /** The turn from a direction to the nearer end of an axis. */
    private static double nearest(double from, double axis) {
        return Angles.between(2 * from, 2 * axis) / 2;
    }
}
