package org.hotlap.api.driving;

import java.util.List;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;

/**
 * An estimator's input.
 *
 * @param samples one for each tick since the last call, in order
 * @param learned what is known so far, for a new instance to start from: the last estimate that had any uncertainty,
 *     or at the start, how far the profile says that the car file may be wrong
 */
public record Observations(List<Sample> samples, Estimate learned) {
    public Observations {
        samples = List.copyOf(samples);
    }

    /**
     * One tick.
     *
     * @param chassis the newest report of the actuators, uncorrected
     * @param sent the command of the tick before
     * @param readings all that arrived in this tick but scans
     */
    public record Sample(CarState car, RoadPoint place, Chassis chassis, Command sent, List<Reading> readings) {}
}
