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
 */
public record Threat(RightOfWay right, double gap, double untilBraking) {
    /** The part of the road's width that leaves no room on the inside. */
    private static final double COVERED = 0.25;

    /** For the rivals in order along the road. Empty if no car is racing ours, or the turn has begun. */
    public static Optional<Threat> of(Situation now, RoadPoint own, List<Rival> rivals, Setup setup) {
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
        return Optional.of(new Threat(right, gap / speed, time));
    }

    /** The part of the road in which our car covers the inside. */
    public Orders.Band inside() {
        return right.turn().inside() > 0 ? new Orders.Band(1 - COVERED, 1) : new Orders.Band(0, COVERED);
    }
}
