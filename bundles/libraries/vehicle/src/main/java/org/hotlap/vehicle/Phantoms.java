package org.hotlap.vehicle;

import java.util.List;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;

/**
 * Cars that no sensor has seen, and that the planner is to take for real: ghost opponents and surveyed obstacles. Their
 * ids are negative, which marks them in recordings and displays.
 */
public record Phantoms(Sensor sensor, double time, List<Opponent> cars) implements Reading {
    public Phantoms {
        cars = List.copyOf(cars);
    }
}
