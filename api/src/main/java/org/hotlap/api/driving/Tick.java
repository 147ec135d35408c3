package org.hotlap.api.driving;

import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;

/**
 * A controller's input.
 *
 * @param grip the estimated grip where the car is, as a part of the car file's
 * @param chassis the newest report from the actuators
 * @param applied the command that the car was really sent at the last tick; in the shadow, another controller's
 * @param estimate how the car differs from its file; it changes only in steps that are worth a new model
 */
public record Tick(CarState car, double grip, Chassis chassis, Plan plan, Command applied, CarEstimate estimate) {
    /** For a car that is as its file says. */
    public Tick(CarState car, double grip, Chassis chassis, Plan plan, Command applied) {
        this(car, grip, chassis, plan, applied, CarEstimate.AS_FILED);
    }

    /** The time between ticks, in seconds. */
    public static final double PERIOD = 0.01;
}
