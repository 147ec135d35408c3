package org.hotlap.sim.plant;

import org.hotlap.api.driving.Tick;

/**
 * A chassis with its wheels and tyres, moving in a plane. The actuators, the engine, the road and crashes are outside
 * it. Wheels are in the order front left, front right, rear left, rear right.
 */
public interface Plant extends AutoCloseable {
    /** The time that one step covers, in seconds. */
    double STEP = Tick.PERIOD / 2;

    int WHEELS = 4;

    /** Starts from this motion, as nearly as it can, and writes back where it did start. Called once. */
    void start(PlantState state);

    /** Moves on by one step, and writes the new motion into the state that it was started with. */
    void step(PlantInput input, PlantState state);

    @Override
    default void close() {}
}
