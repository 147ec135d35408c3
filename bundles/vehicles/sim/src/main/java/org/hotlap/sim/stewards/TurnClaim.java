package org.hotlap.sim.stewards;

import org.hotlap.api.driving.RightOfWay;
import org.hotlap.track.laps.Turns;
import org.jspecify.annotations.Nullable;

/** Which of two cars has a right to room. In a turn that is settled as the front car reaches the braking point. */
final class TurnClaim {
    /** Cars that are further apart, in metres, are not racing for the same turn. */
    private static final double APART = 60;

    private RightOfWay.@Nullable Turn turn;

    /** 1 if the first car may take any line, −1 if the second may, and 0 if each has to leave room. */
    private int owner;

    /**
     * Looks at the two cars.
     *
     * @param lead of the first over the second, from centre to centre in metres
     * @param within the lead below which the rear car is far enough alongside
     */
    void observe(Turns turns, double frontS, double lead, double within) {
        if (Math.abs(lead) > APART) {
            turn = null;
            owner = (int) Math.signum(lead);
            return;
        }
        var current = turns.at(frontS);
        boolean inTurn = turns.isIn(current, frontS);
        if (!inTurn || !current.equals(turn)) {
            owner = Math.abs(lead) <= within ? 0 : (int) Math.signum(lead);
        } else if (owner * lead < 0) {
            owner = 0;
        }
        turn = inTurn ? current : null;
    }

    int owner() {
        return owner;
    }
}
