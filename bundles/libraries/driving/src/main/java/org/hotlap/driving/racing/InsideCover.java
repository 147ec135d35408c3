package org.hotlap.driving.racing;

import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.jspecify.annotations.Nullable;

/** The one defensive move that the rules allow: to the inside on a straight, and back to the race line before the turn. */
public final class InsideCover {
    /** A car behind is a threat if it will be within this many seconds of our tail at the braking point. */
    private static final double THREAT = 0.1;

    /**
     * It covers only with the first of these times left to the braking point, and returns to the race line at the second. A car
     * that brakes on the inside is too slow there, and is passed round the outside. In seconds.
     */
    private static final double TO_COVER = 5;

    private static final double TO_RETURN = 3;

    private final Setup setup;
    private final boolean defends;
    private RightOfWay.@Nullable Turn covered;

    /**
     * What defending comes to in one cycle.
     *
     * @param band the part of the road to keep to, which is the ordered one unless the car covers the inside
     * @param threatened whether a car is close enough behind to be defended against
     */
    public record Defence(Orders.Band band, boolean threatened) {}

    public InsideCover(Setup setup, Settings settings) {
        this.setup = setup;
        defends = settings.get(RacingSettings.DEFEND);
    }

    /** For the rivals in order along the road. */
    public Defence update(Situation now, RoadPoint own, List<Rival> rivals) {
        var ordered = now.orders().band();
        var threat = defends ? Threat.of(now, own, rivals, setup).orElse(null) : null;
        if (threat == null || !(threat.gap() < THREAT || threat.right().turn().equals(covered))) {
            return new Defence(ordered, false);
        }
        var right = threat.right();
        if (right.mayDefend() && threat.untilBraking() > TO_COVER) {
            covered = right.turn();
        }
        boolean covers = right.turn().equals(covered)
                && threat.untilBraking() > TO_RETURN
                && right.room() == 0
                && ordered.equals(Orders.Band.ALL);
        return new Defence(covers ? threat.inside() : ordered, true);
    }
}
