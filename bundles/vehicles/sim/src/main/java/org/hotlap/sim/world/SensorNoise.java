package org.hotlap.sim.world;

/**
 * How far the {@code truth} sensors differ from the true values.
 *
 * @param state scales the noise on the car's own state: at 1 it is 2 cm, 0.03°, 2 cm/s and 0.1°/s
 * @param objects scales the noise on the other cars: at 1 it is 5 cm, 0.3°, 5 cm/s and 0.3°/s
 * @param misses the chance that a list lacks a given car
 * @param falseCars how many cars that do not exist a list has, on average
 */
public record SensorNoise(double state, double objects, double misses, double falseCars) {
    public static final SensorNoise USUAL = new SensorNoise(1, 1, 0, 0);
}
