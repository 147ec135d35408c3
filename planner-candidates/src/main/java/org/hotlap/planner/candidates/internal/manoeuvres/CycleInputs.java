package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import org.hotlap.api.driving.Orders;
import org.hotlap.driving.lanes.SpeedLimits;

/**
 * What all candidates of one cycle share.
 *
 * @param gap to keep behind a moving car, from tail to nose
 * @param toStop how far ahead the car has to be at rest, in metres; infinite if nowhere
 */
record CycleInputs(
        Horizon window,
        SpeedLimits limits,
        double speed,
        Orders orders,
        List<OpponentForecast> traffic,
        double gap,
        double toStop) {}
