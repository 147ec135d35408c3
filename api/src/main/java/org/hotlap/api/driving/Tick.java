package org.hotlap.api.driving;

import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;

/**
 * A controller's input.
 *
 * @param grip the estimated grip, as a part of what the car's parameters promise
 * @param chassis the newest report from the actuators
 * @param applied the command that the car was really sent at the last tick; in the shadow, another controller's
 */
public record Tick(CarState car, double grip, Chassis chassis, Plan plan, Command applied) {
    /** The time between ticks, in seconds. */
    public static final double PERIOD = 0.01;
}
