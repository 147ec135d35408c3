package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.racing.PassForecaster;
import org.hotlap.driving.racing.RacingSettings;
import org.hotlap.driving.racing.Rival;
import org.hotlap.driving.racing.Tactic;
import org.hotlap.driving.racing.Threat;
import org.jspecify.annotations.Nullable;

/**
 * Adds what the optimiser cannot see within its horizon: whether and where to attack, a run-up, push-to-pass, and
 * covering the inside.
 */
final class Tactics {
    /** Push-to-pass is spent on a pass that has less margin than this without it, in metres. */
    private static final double SURE = 3;

    /** The optimiser's own path gains about this many metres on the forecast's. */
    private static final double OWN_PATH = 1;

    /** It covers a car that will be within this many seconds of our tail at the braking point. */
    private static final double CLOSE = 0.1;

    /** From the first of these times before the braking point it is too late to cover, and from the second the line is free again. */
    private static final double LAST_MOVE = 5;

    private static final double RELEASE = 3;

    private final Setup setup;
    private final PassForecaster forecaster;
    private final boolean defends;
    private final boolean pushes;
    private RightOfWay.@Nullable Turn covered;

    Tactics(Setup setup, Settings settings, LaneCache lanes, SpeedLimits limits) {
        this.setup = setup;
        forecaster = new PassForecaster(setup, lanes, limits, settings.get(RacingSettings.RUN_UP));
        defends = settings.get(RacingSettings.DEFEND);
        pushes = settings.get(RacingSettings.PUSH_TO_PASS);
    }

    Tactic choose(Situation now, RoadPoint own, List<Rival> rivals) {
        var chaser = defends ? Threat.of(now, own, rivals, setup).orElse(null) : null;
        boolean mayPush = pushes && now.orders().pushToPass() > 0;
        boolean threatened = chaser != null && chaser.gap() < CLOSE;
        var band = chaser == null
                ? now.orders().band()
                : band(chaser, threatened, now.orders().band());
        return forecaster
                .update(now, own, rivals)
                .map(forecast -> {
                    boolean decisive = mayPush
                            && forecast.unaided().margin() < SURE
                            && forecast.pushed().margin() > 0;
                    var attempt = decisive ? forecast.pushed() : forecast.unaided();
                    boolean hopeful = attempt.margin() > -forecast.error() - OWN_PATH;
                    var hold = hopeful ? forecaster.holdBack(attempt, now.car().speed()) : null;
                    return new Tactic(
                            forecast.onStraight() && (!hopeful || forecast.pullOutDue()) ? forecast.target() : -1,
                            hold,
                            hopeful && forecast.pullOutDue() ? forecast.inside() : 0,
                            band,
                            (decisive && forecast.onStraight()) || (mayPush && threatened));
                })
                .orElse(new Tactic(-1, null, 0, band, mayPush && threatened));
    }

    private Orders.Band band(Threat chaser, boolean threatened, Orders.Band ordered) {
        var right = chaser.right();
        covered = threatened && right.mayDefend() && chaser.untilBraking() > LAST_MOVE ? right.turn() : covered;
        boolean free = !right.turn().equals(covered) || right.room() > 0 || chaser.untilBraking() < RELEASE;
        return free || !ordered.equals(Orders.Band.ALL) ? ordered : chaser.inside();
    }
}
