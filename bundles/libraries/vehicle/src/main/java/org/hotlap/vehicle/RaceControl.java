package org.hotlap.vehicle;

import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * What race control shows this car. The flags stay as the codes that came over the air, since one that nobody knows
 * has to stop the car.
 *
 * @param roundSpeed the defender's speed in the passing competition, in m/s; otherwise zero
 */
public record RaceControl(Sensor sensor, double time, int trackFlag, int vehicleFlag, double roundSpeed)
        implements Reading {}
