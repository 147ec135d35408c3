package org.hotlap.planner.lanes.internal;

import java.util.List;
import org.hotlap.api.driving.Orders;
import org.hotlap.driving.lanes.SpeedLimits;

/**
 * What one planning cycle knows.
 *
 * @param s where the car is
 * @param leaders the cars that ours gives way to
 * @param others the cars alongside, and those behind in other lanes
 * @param passBelow a car may be passed if it is slower than this, in m/s
 * @param toStop how far ahead the car has to be at rest, in metres; infinite if nowhere
 */
record Surroundings(
        double s,
        double speed,
        SpeedLimits limits,
        Orders orders,
        List<NearbyCar> leaders,
        List<NearbyCar> others,
        double passBelow,
        double toStop) {}
