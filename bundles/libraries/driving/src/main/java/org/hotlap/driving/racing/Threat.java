package org.hotlap.driving.racing;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;

/**
 * The nearest car behind, as it bears on the next turn.
 *
 * @param gap how many seconds its nose will be from our tail at the braking point, if both keep their speeds
 * @param untilBraking in seconds
 * @param inside the part of the road in which our car leaves no room on the inside
 */
record Threat(RightOfWay right, double gap, double untilBraking, Orders.Band inside) {
    /** From the edge to our centre, in car widths, this leaves another car no room. */
    private static final double COVERED = 2;

    /** For the rivals in order along the road. Empty if no car is racing ours, or the turn has begun. */
    static Optional<Threat> of(Situation now, RoadPoint own, List<Rival> rivals, Setup setup) {
        double speed = now.car().speed();
        double length = setup.car().body().length();
        Rival chaser = null;
        for (var rival : rivals) {
            chaser = rival.ahead() < 0 && rival.isRacing() ? rival : chaser;
        }
        var right = chaser == null ? null : chaser.rightOfWay().orElse(null);
        if (chaser == null
                || right == null
                || right.decided()
                || speed < Rival.RACING
                || !now.orders().mayPass()) {
            return Optional.empty();
        }
        double time = setup.track().wrap(right.turn().brakingPoint() - own.s()) / speed;
        double gap = -chaser.ahead() - length - time * Math.max(0, chaser.speed() - speed);
        double s = right.turn().brakingPoint();
        double part = Math.min(
                1,
                COVERED
                        * setup.car().body().width()
                        / (setup.track().leftWidth(s) + setup.track().rightWidth(s)));
        var inside = right.turn().inside() > 0 ? new Orders.Band(1 - part, 1) : new Orders.Band(0, part);
        return Optional.of(new Threat(right, gap / speed, time, inside));
    }
}
