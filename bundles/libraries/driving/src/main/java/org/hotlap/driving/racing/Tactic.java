package org.hotlap.driving.racing;

import org.hotlap.api.driving.Orders;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has chosen to do about the cars around it, beyond its own horizon.
 *
 * @param target the id of the car that the choice to attack or to stay behind is about; −1 if none is made
 * @param holdBack how to open a run-up behind the car ahead, if that pays now
 * @param attackSide the better side on which to pull out now, 1 for the left; zero if the car should stay behind
 * @param band the part of the road to keep to, which is the ordered one unless the car covers the inside
 */
public record Tactic(int target, @Nullable HoldBack holdBack, int attackSide, Orders.Band band, boolean pushToPass) {
    /** To drive as ordered. */
    public static Tactic none(Orders orders) {
        return new Tactic(-1, null, 0, orders.band(), false);
    }

    /** In m/s, so many seconds from now. */
    public double speedLimit(double time) {
        return holdBack == null ? Double.POSITIVE_INFINITY : holdBack.speedLimit(time);
    }
}
