package org.hotlap.sim;

import org.hotlap.api.car.Car;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.world.SensorNoise;

/**
 * A car in a race.
 *
 * @param startSpeedLimit the most that a rolling or flying start gives it, in m/s
 */
public record Entrant(String name, Car car, double startSpeedLimit, SensorNoise noise, PlantFactory plant) {
    public Entrant(String name, Car car, double startSpeedLimit, SensorNoise noise) {
        this(name, car, startSpeedLimit, noise, PlantFactory.BUILT_IN);
    }

    public Entrant(String name, Car car) {
        this(name, car, Double.POSITIVE_INFINITY, SensorNoise.USUAL);
    }
}
