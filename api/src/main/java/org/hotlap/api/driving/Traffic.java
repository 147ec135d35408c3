package org.hotlap.api.driving;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;

/**
 * A predictor's input.
 *
 * @param opponents at the time of the car's state
 * @param current the plan now being driven, to which the opponents may respond
 * @param orders those last given, with the right of way towards each nearby opponent
 */
public record Traffic(CarState car, List<Opponent> opponents, Optional<Plan> current, Orders orders) {
    public Traffic {
        opponents = List.copyOf(opponents);
    }
}
