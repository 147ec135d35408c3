package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import org.hotlap.api.driving.Orders;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.racing.Tactic;

/**
 * What all candidates of one cycle share.
 *
 * @param gap to keep behind a moving car, from tail to nose
 * @param toStop how far ahead the car has to be at rest, in metres; infinite if nowhere
 * @param followedClosely whether a car behind is too close to answer full braking
 * @param holdsBack whether the tactic's speed limit holds
 */
record CycleInputs(
        Horizon horizon,
        SpeedLimits limits,
        double speed,
        Orders orders,
        List<OpponentForecast> traffic,
        double gap,
        double toStop,
        boolean followedClosely,
        Tactic tactic,
        boolean holdsBack) {
    CycleInputs heldBack() {
        return new CycleInputs(horizon, limits, speed, orders, traffic, gap, toStop, followedClosely, tactic, true);
    }

    /** Whether our car stays behind one in whichever lane. Under braking it draws alongside only in an attack or a duel. */
    boolean staysBehind(OpponentForecast car) {
        return !car.rival.mayBePassed()
                || (!attacks(car) && !car.rival.isDuel() && car.rival.brakesHard() && car.rival.canBeStayedBehind());
    }

    /** In a duel the car may look for a way past through a turn, which the tactic does not judge. */
    boolean mayTryLines(OpponentForecast car) {
        return tactic.target() != car.rival.id() && car.rival.isDuel();
    }

    boolean attacks(OpponentForecast car) {
        return tactic.attackSide() != 0 && tactic.target() == car.rival.id();
    }
}
