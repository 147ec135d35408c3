package org.hotlap.localization.filter;

import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Heading;
import org.hotlap.api.sensing.Imu;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Wheels;

/** Accepts only readings of a known type, with every number finite and possible. */
final class ReadingValidator {
    /** Past the range of any inertial unit, in m/s² and rad/s. */
    private static final double MOST_FORCE = 400;

    private static final double MOST_RATE = 35;
    /** Past the speed of any car, in m/s. */
    private static final double MOST_SPEED = 200;

    private ReadingValidator() {}

    static boolean usable(Reading reading) {
        if (reading instanceof Imu imu) {
            return Vector3.of(imu.acceleration()).length() < MOST_FORCE
                    && Vector3.of(imu.angularVelocity()).length() < MOST_RATE;
        } else if (reading instanceof Gnss fix) {
            return fix.solution() != Gnss.Solution.NONE
                    && Vector3.of(fix.velocity()).length() < MOST_SPEED
                    && Double.isFinite(Vector3.of(fix.position()).length() + fix.positionError());
        } else if (reading instanceof Heading heading) {
            return Double.isFinite(heading.yaw() + heading.error());
        } else if (reading instanceof Wheels wheels) {
            return Math.abs(wheels.frontLeft()) + Math.abs(wheels.frontRight()) < 2 * MOST_SPEED;
        }
        return reading instanceof Chassis chassis
                ? Math.abs(chassis.steer()) < Math.PI / 2
                : reading instanceof PoseFix || reading instanceof InitialPose;
    }
}
