package org.hotlap.sim.plant;

import org.hotlap.api.car.Car;

/** Makes the plant of each car that uses it. */
@FunctionalInterface
public interface PlantFactory {
    /** The four-wheel model of the car file. */
    PlantFactory BUILT_IN = FourWheelPlant::new;

    Plant create(Car car);
}
