package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SpeedLimits;
import org.hotlap.driving.racing.InsideCover;
import org.hotlap.driving.racing.PassForecaster;
import org.hotlap.driving.racing.RacingSettings;
import org.hotlap.driving.racing.Rival;
import org.hotlap.driving.racing.Tactic;

/**
 * Adds what the optimiser cannot see within its horizon: whether and where to attack, a run-up, push-to-pass, and
 * covering the inside.
 */
final class Tactics {
    /** Push-to-pass is spent on a pass that has less margin than this without it, in metres. */
    private static final double COMFORTABLE = 3;

    /** The optimiser's own path gains about this many metres on the forecast's. */
    private static final double OWN_PATH = 1;

    private final InsideCover cover;
    private final PassForecaster forecaster;

    private final boolean pushes;

    Tactics(Setup setup, Settings settings, LaneCache lanes, SpeedLimits limits) {
        cover = new InsideCover(setup, settings);
        forecaster = new PassForecaster(setup, lanes, limits, settings.get(RacingSettings.RUN_UP));

        pushes = settings.get(RacingSettings.PUSH_TO_PASS);
    }

    Tactic choose(Situation now, RoadPoint own, List<Rival> rivals) {
        var defence = cover.update(now, own, rivals);
        boolean mayPush = pushes && now.orders().pushToPass() > 0;
        boolean threatened = defence.threatened();
        var band = defence.band();
        return forecaster
                .update(now, own, rivals)
                .map(forecast -> {
                    boolean decisive = mayPush
                            && forecast.unaided().margin() < COMFORTABLE
                            && forecast.pushed().margin() > 0;
                    var attempt = decisive ? forecast.pushed() : forecast.unaided();
                    boolean attacks = attempt.margin() > -forecast.error() - OWN_PATH;
                    var hold = attacks ? forecaster.holdBack(attempt, now.car().speed()) : null;
                    return new Tactic(
                            forecast.onStraight() && (!attacks || forecast.pullOutDue()) ? forecast.target() : -1,
                            hold,
                            attacks && forecast.pullOutDue() ? forecast.inside() : 0,
                            band,
                            (decisive && forecast.onStraight()) || (mayPush && threatened));
                })
                .orElse(new Tactic(-1, null, 0, band, mayPush && threatened));
    }
}
