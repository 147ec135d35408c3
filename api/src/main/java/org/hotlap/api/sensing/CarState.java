package org.hotlap.api.sensing;

import org.hotlap.api.geometry.Pose;

/**
 * Where the car is and how its centre of gravity moves. Velocities and accelerations are horizontal, forward and to
 * the left of the car's yaw, and leave gravity out.
 *
 * @param time in seconds
 * @param pose of the car's frame in the world
 * @param vx forward, in m/s
 * @param vy to the left, in m/s
 * @param yawRate about the vertical, in rad/s
 * @param ax forward, in m/s²
 * @param ay to the left, in m/s²
 * @param positionError the standard deviation of the position, in metres
 * @param yawError the standard deviation of the yaw, in radians
 */
public record CarState(
        double time,
        Pose pose,
        double vx,
        double vy,
        double yawRate,
        double ax,
        double ay,
        double positionError,
        double yawError) {
    /** A state that claims no error in its yaw. */
    public CarState(
            double time, Pose pose, double vx, double vy, double yawRate, double ax, double ay, double positionError) {
        this(time, pose, vx, vy, yawRate, ax, ay, positionError, 0);
    }

    /** The speed over the ground, in m/s. */
    public double speed() {
        return Math.sqrt(vx * vx + vy * vy);
    }

    /** The direction of travel in radians, which at rest is the yaw. */
    public double course() {
        return pose.yaw() + Math.atan(vy / Math.max(vx, 1));
    }
}
