package org.hotlap.safety.supervision;

import java.util.List;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;

/**
 * What the supervisor knows at one moment.
 *
 * @param opponents at the time of the car's state
 * @param grip our own car's, by place
 * @param commonGrip the part of the car file's grip that other cars are taken to have, if ours has less
 * @param flagged whether a flag has told every car to slow down
 */
public record SupervisorInput(
        CarState car,
        RoadPoint place,
        List<Opponent> opponents,
        GripMap grip,
        double commonGrip,
        CarEstimate estimate,
        boolean flagged) {

    double brakeForce() {
        return estimate.brakeForce().value();
    }
}
