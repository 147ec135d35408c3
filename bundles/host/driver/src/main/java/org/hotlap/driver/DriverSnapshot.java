package org.hotlap.driver;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.sensing.CarState;

/**
 * A driver's state, plan and opponents at one tick.
 *
 * @param plan the one being driven
 * @param grip the estimated grip, as a part of what the car's parameters promise
 */
public record DriverSnapshot(
        CarState car,
        RoadPoint place,
        Optional<Plan> plan,
        List<Opponent> opponents,
        double grip,
        CarEstimate estimate) {}
