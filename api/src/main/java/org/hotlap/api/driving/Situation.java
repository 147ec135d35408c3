package org.hotlap.api.driving;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/**
 * A planner's input.
 *
 * @param grip the estimated grip, as a part of what the car's parameters promise
 * @param opponents at the time of the car's state
 * @param current the plan now being driven, which another planner may have made
 */
public record Situation(CarState car, double grip, List<Opponent> opponents, Optional<Plan> current, Orders orders) {
    public Situation {
        opponents = List.copyOf(opponents);
    }
}
