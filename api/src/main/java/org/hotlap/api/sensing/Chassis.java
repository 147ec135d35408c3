package org.hotlap.api.sensing;

/**
 * What the drive-by-wire unit reports.
 *
 * @param steer the road-wheel angle in radians, positive to the left
 * @param throttle from 0 to 1
 * @param brake from 0 to 1
 * @param gear from 1
 * @param engineSpeed in rad/s
 */
public record Chassis(
        Sensor sensor, double time, double steer, double throttle, double brake, int gear, double engineSpeed)
        implements Reading {}
