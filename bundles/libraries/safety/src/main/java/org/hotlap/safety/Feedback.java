package org.hotlap.safety;

import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;

/**
 * What the gate's limits know of the car.
 *
 * @param grip as a part of what the car's parameters promise
 * @param applied the command of the last tick
 */
record Feedback(CarState car, double grip, Chassis chassis, Command applied) {}
