package org.hotlap.fit.internal.model;

import org.hotlap.fit.internal.log.Motion;

/**
 * Converts between what a log's sensors report and the motion of the centre of gravity.
 *
 * @param velocityLever how far ahead of the centre of gravity the velocity is measured, in metres
 * @param positionLever the same for the position
 */
public record Mounting(
        double velocityLever, double velocitySkew, double velocityOffset, double positionLever, double yawOffset) {
    public static Mounting of(Tuning tuning) {
        return new Mounting(
                tuning.value(Parameter.VELOCITY_LEVER),
                tuning.value(Parameter.VELOCITY_SKEW),
                tuning.value(Parameter.VELOCITY_OFFSET),
                tuning.value(Parameter.POSITION_LEVER),
                tuning.value(Parameter.YAW_OFFSET));
    }

    public Motion atCentre(Motion logged) {
        double yaw = logged.yaw() - yawOffset;
        return moved(logged, yaw, yaw, -1);
    }

    Motion atSensors(Motion centre) {
        return moved(centre, centre.yaw(), centre.yaw() + yawOffset, 1);
    }

    /** vy′ = vy + a r + ε vx + b */
    private Motion moved(Motion from, double trueYaw, double newYaw, int sign) {
        return new Motion(
                from.x() + sign * positionLever * Math.cos(trueYaw),
                from.y() + sign * positionLever * Math.sin(trueYaw),
                newYaw,
                from.vx(),
                from.vy() + sign * (velocityLever * from.yawRate() + velocitySkew * from.vx() + velocityOffset),
                from.yawRate());
    }
}
