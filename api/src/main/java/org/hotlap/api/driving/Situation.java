package org.hotlap.api.driving;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/**
 * A planner's input.
 *
 * @param grip the cautious estimate for the road within the braking distance, as a part of what the car file promises
 * @param opponents at the time of the car's state
 * @param current the plan now being driven, which another planner may have made
 * @param estimate how the car differs from its file; it changes only in steps that are worth a new model
 * @param gripMap by place, with the tyres' temperature, zones and orders taken in; the same object until it changes
 */
public record Situation(
        CarState car,
        double grip,
        List<Opponent> opponents,
        Optional<Plan> current,
        Orders orders,
        CarEstimate estimate,
        GripMap gripMap) {
    public Situation {
        opponents = List.copyOf(opponents);
    }

    /** For a car that is as its file says, with the same grip everywhere. */
    public Situation(CarState car, double grip, List<Opponent> opponents, Optional<Plan> current, Orders orders) {
        this(car, grip, opponents, current, orders, CarEstimate.AS_FILED, GripMap.uniform(grip));
    }
}
