package org.hotlap.api.driving;

/**
 * What the actuators are asked for.
 *
 * @param steer the road-wheel angle, positive to the left
 * @param throttle from 0 to 1
 * @param brake from 0 to 1
 * @param gear from 1
 */
public record Command(double steer, double throttle, double brake, int gear) {}
