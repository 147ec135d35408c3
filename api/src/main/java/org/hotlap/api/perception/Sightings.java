package org.hotlap.api.perception;

import java.util.List;
import org.hotlap.api.sensing.CarState;

/**
 * A tracker's input.
 *
 * @param car the state now
 * @param fresh what has arrived since the last call, which may be late and out of order
 */
public record Sightings(CarState car, List<Sighting> fresh) {
    public Sightings {
        fresh = List.copyOf(fresh);
    }
}
