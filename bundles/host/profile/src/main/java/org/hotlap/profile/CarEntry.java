package org.hotlap.profile;

import org.hotlap.api.car.Car;
import org.hotlap.sim.world.SensorNoise;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;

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
        Lineup lineup,
        double speedLimit,
        double speedCeiling,
        Latency latency,
        SensorNoise noise,
        CalibrationSource calibrated) {}
