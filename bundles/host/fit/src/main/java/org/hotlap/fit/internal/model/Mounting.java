package org.hotlap.fit.internal.model;

import org.hotlap.fit.internal.log.LoggedMotion;

/**
 * Converts between what a log's sensors report and the motion of the centre of gravity.
 *
 * @param velocityLever how far ahead of the centre of gravity the velocity is measured, in metres
 * @param positionLever the same for the position
 */
public record Mounting(
        double velocityLever, double velocitySkew, double velocityOffset, double positionLever, double yawOffset) {
    public static Mounting of(ParameterSet parameters) {
        return new Mounting(
                parameters.value(Parameter.VELOCITY_LEVER),
                parameters.value(Parameter.VELOCITY_SKEW),
                parameters.value(Parameter.VELOCITY_OFFSET),
                parameters.value(Parameter.POSITION_LEVER),
                parameters.value(Parameter.YAW_OFFSET));
    }

    public LoggedMotion atCentre(LoggedMotion logged) {
        double yaw = logged.yaw() - yawOffset;
        return moved(logged, yaw, yaw, -1);
    }

    LoggedMotion atSensors(LoggedMotion centre) {
        return moved(centre, centre.yaw(), centre.yaw() + yawOffset, 1);
    }

    /** vy′ = vy + a r + ε vx + b */
    private LoggedMotion moved(LoggedMotion from, double trueYaw, double newYaw, int sign) {
        return new LoggedMotion(
                from.x() + sign * positionLever * Math.cos(trueYaw),
                from.y() + sign * positionLever * Math.sin(trueYaw),
                newYaw,
                from.vx(),
                from.vy() + sign * (velocityLever * from.yawRate() + velocitySkew * from.vx() + velocityOffset),
                from.yawRate());
    }
}
