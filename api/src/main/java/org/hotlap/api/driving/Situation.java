package org.hotlap.api.driving;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;

/**
 * A planner's input.
 *
 * @param grip the cautious estimate for the road within the braking distance, as a part of the car file's
 * @param opponents at the time of the car's state
 * @param current the plan now being driven, which another planner may have made
 * @param estimate how the car differs from its file; it changes only in steps that are worth a new model
 * @param gripMap by place, with the tyres' temperature, zones and orders taken in; the same object until it changes
 * @param predictions the predictor's newest, whose paths may start some cycles ago, and which may leave opponents out: see {@link #prediction}
 * @param pathTracked whether the controller steers by its error from a plan's path. If not, it applies a plan's inputs,
 *     and only a plan that starts at the car corrects an error
 */
public record Situation(
        CarState car,
        double grip,
        List<Opponent> opponents,
        Optional<Plan> current,
        Orders orders,
        CarEstimate estimate,
        GripMap gripMap,
        List<Prediction> predictions,
        boolean pathTracked) {
    public Situation {
        opponents = List.copyOf(opponents);
        predictions = List.copyOf(predictions);
    }

    /** Without predictions, and for any controller. */
    public Situation(
            CarState car,
            double grip,
            List<Opponent> opponents,
            Optional<Plan> current,
            Orders orders,
            CarEstimate estimate,
            GripMap gripMap) {
        this(car, grip, opponents, current, orders, estimate, gripMap, List.of(), false);
    }

    /** For a car that is as its file says, with the same grip everywhere. */
    public Situation(CarState car, double grip, List<Opponent> opponents, Optional<Plan> current, Orders orders) {
        this(car, grip, opponents, current, orders, CarEstimate.AS_FILED, GripMap.uniform(grip));
    }

    /** What is predicted of one of the opponents, or if nothing is, that it keeps its speed and its d. */
    public Prediction prediction(Opponent opponent, Track track) {
        for (var prediction : predictions) {
            if (prediction.opponent() == opponent.id()) {
                return prediction;
            }
        }
        return Prediction.steady(track, opponent, car.time());
    }
}
