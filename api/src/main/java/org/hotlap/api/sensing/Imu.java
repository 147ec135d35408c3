package org.hotlap.api.sensing;

import org.hotlap.api.geometry.Vector;

/**
 * An inertial reading, in the sensor's own frame.
 *
 * @param acceleration the specific force in m/s², which at rest points up
 * @param angularVelocity in rad/s
 */
public record Imu(Sensor sensor, double time, Vector acceleration, Vector angularVelocity) implements Reading {}
