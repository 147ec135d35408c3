package org.hotlap.api.driving;

/**
 * One point of a plan, for the car's centre of gravity in the world frame.
 *
 * @param time when the car should be here, in seconds
 * @param x towards east, in metres
 * @param y towards north, in metres
 * @param heading the direction of travel, as a yaw in radians
 * @param curvature in 1/m, positive in a left turn
 * @param speed in m/s
 * @param acceleration along the path from here to the next point, in m/s²
 */
public record Waypoint(
        double time, double x, double y, double heading, double curvature, double speed, double acceleration) {}
