package org.hotlap.driver.internal.rules;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.slots.journal.Zone;
import org.hotlap.vehicle.RacingRules;

/**
 * What the orders start from.
 *
 * @param brakingCaution deviations of the grip that are kept in hand under braking
 * @param stiffnessCaution deviations of each axle's stiffness by which the car is feared to be less stable
 * @param stopsWithinSight whether steering clear of an obstacle is not enough
 * @param lineSpeed a speed limit by s
 */
public record OrdersConfig(
        int box,
        double speedLimit,
        double brakingCaution,
        double stiffnessCaution,
        boolean stopsWithinSight,
        List<Zone> zones,
        DoubleUnaryOperator lineSpeed,
        RacingRules rules) {}
