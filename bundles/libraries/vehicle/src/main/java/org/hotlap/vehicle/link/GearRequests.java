package org.hotlap.vehicle.link;

import java.util.OptionalInt;

/**
 * Asks for one gear at a time. AWSIM shifts once when the request comes to differ from its gear, and not again until the two
 * have agreed, so after each shift the engaged gear is asked for briefly.
 */
public final class GearRequests {
    private static final int TICKS_BETWEEN_SHIFTS = 3;

    private OptionalInt before = OptionalInt.empty();
    private int ticksToHold;

    /** The request of this tick. */
    public int next(int wanted, OptionalInt engaged) {
        ticksToHold =
                before.isPresent() && !before.equals(engaged) ? TICKS_BETWEEN_SHIFTS : Math.max(0, ticksToHold - 1);
        before = engaged;
        return engaged.isEmpty()
                ? wanted
                : engaged.getAsInt() + (ticksToHold > 0 ? 0 : Integer.signum(wanted - engaged.getAsInt()));
    }
}
