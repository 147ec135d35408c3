package org.hotlap.sim.plant;

/** What acts on a plant during one step. It is reused from step to step, and starts as a level road in still air. */
public final class PlantInput {
    /** The road wheels' angle, in radians. */
    public double steer;

    /** On both driven wheels together, in N m. */
    public double axleTorque;

    /** The most with which each brake opposes its wheel, in N m. */
    public final double[] brakeTorque = new double[Plant.WHEELS];

    /** The factor on each tyre's friction, from the road and its temperature. */
    public final double[] grip = {1, 1, 1, 1};

    /** The factor on all of each tyre's force, which a puncture lowers. */
    public final double[] tyreStrength = {1, 1, 1, 1};

    /** What another car's wake leaves of the drag. */
    public double dragFactor = 1;

    /** The air's velocity in the car's frame, in m/s. */
    public double windX;

    public double windY;

    /** The force of slope, banking and crests per unit of mass, in the car's frame with z up, in m/s². */
    public double roadX;

    public double roadY;
    public double roadZ;

    /** The mass of the fuel that is gone, in kg. */
    public double fuelBurnt;

    /** Whether the car is all but at rest, and its brakes can hold it there. */
    public boolean held;
}
