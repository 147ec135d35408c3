package org.hotlap.profile;

import java.util.List;
import org.hotlap.api.car.Car;
import org.hotlap.driver.Pace;
import org.hotlap.driver.Sight;
import org.hotlap.sim.plant.PlantFactory;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Zone;

/**
 * One car of a profile.
 *
 * @param car as it is simulated
 * @param believed the car as its stack takes it to be
 * @param speedLimit in m/s; infinite for none
 * @param speedCeiling the most to which an operator may raise that limit
 * @param noise of its {@code truth} sensors
 */
public record CarEntry(
        String name,
        Car car,
        Car believed,
        PlantFactory plant,
        Lineup lineup,
        double speedLimit,
        double speedCeiling,
        Latency latency,
        SensorNoise noise,
        CalibrationSource calibrated,
        Pace pace,
        Sight sight,
        List<Zone> zones) {}
