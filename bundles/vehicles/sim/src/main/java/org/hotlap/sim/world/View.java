package org.hotlap.sim.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hotlap.api.road.Track;

/**
 * The world around one car, for its sensors to measure.
 *
 * @param cars every car and then every parked one, always in the same order
 * @param self the index of the sensors' own car
 * @param faults those now active on that car
 */
public record View(double time, Track track, List<GroundTruth> cars, int self, Set<Fault> faults, FlagCodes signals) {
    public GroundTruth own() {
        return cars.get(self);
    }

    /** All cars but the sensors' own. */
    public List<GroundTruth> others() {
        var others = new ArrayList<>(cars);
        others.remove(self);
        return others;
    }
}
