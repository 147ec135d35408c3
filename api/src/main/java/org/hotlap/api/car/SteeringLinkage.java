package org.hotlap.api.car;

/**
 * What lies between the steering actuator, whose angle the car reports, and the road wheels.
 *
 * @param gain the road wheels' angle per unit of the actuator's: the stated steering ratio over the real one
 * @param offset their angle with the actuator at zero, in radians
 * @param play how far the actuator moves, when it turns back, before they follow, in radians
 * @param compliance how far they give way to the front axle's lateral force, in rad/N
 */
public record SteeringLinkage(double gain, double offset, double play, double compliance) {
    /** The road wheels are where the actuator says. */
    public static final SteeringLinkage EXACT = new SteeringLinkage(1, 0, 0, 0);
}
