package org.hotlap.api;

import java.util.List;
import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.Sensor;

/**
 * What a strategy knows before it drives.
 *
 * @param line the race line for this car on this track
 * @param car the car as the stack believes it to be, which need not be the truth
 * @param sensors all that the car carries, with their calibration
 * @param seed the only source of randomness that a strategy may use
 * @param display takes what it wants shown or recorded
 */
public record Setup(Track track, Line line, Car car, List<Sensor> sensors, long seed, Display display) {
    public Setup {
        sensors = List.copyOf(sensors);
    }
}
