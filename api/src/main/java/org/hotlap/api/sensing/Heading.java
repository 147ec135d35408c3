package org.hotlap.api.sensing;

/**
 * The yaw of the sensor's mount in the world, from two antennas.
 *
 * @param error the standard deviation that the receiver claims
 */
public record Heading(Sensor sensor, double time, double yaw, double error) implements Reading {}
