package org.hotlap.api.sensing;

/**
 * The yaw of the sensor's mount in the world, from two antennas.
 *
 * @param yaw in radians
 * @param error the standard deviation that the receiver claims, in radians
 */
public record Heading(Sensor sensor, double time, double yaw, double error) implements Reading {}
