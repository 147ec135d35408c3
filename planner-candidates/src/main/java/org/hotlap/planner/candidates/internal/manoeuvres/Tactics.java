package org.hotlap.planner.candidates.internal.manoeuvres;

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

/** Decides whether to attack the car ahead and to defend against the one behind. Candidates see too short a way for that. */
final class Tactics {
    /** An attack with this margin in metres needs no push-to-pass. */
    private static final double COMFORTABLE = 3;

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
        var band = defence.band();
        boolean mayPush = pushes && now.orders().pushToPass() > 0;
        boolean pushesAway = mayPush && defence.threatened();
        var forecast = forecaster.update(now, own, rivals).orElse(null);
        if (forecast == null) {
            return new Tactic(-1, null, 0, band, pushesAway);
        }
        boolean pushed = mayPush && forecast.unaided().margin() < COMFORTABLE;
        var attempt = pushed ? forecast.pushed() : forecast.unaided();
        // An attack is tried if it fails by less than the model may be wrong: giving up in time costs little.
        boolean attacks = attempt.margin() > -forecast.error();
        return new Tactic(
                forecast.onStraight() ? forecast.target() : -1,
                attacks ? forecaster.holdBack(attempt, now.car().speed()) : null,
                attacks && forecast.pullOutDue() ? forecast.inside() : 0,
                band,
                pushesAway || (attacks && pushed && forecast.onStraight()));
    }
}
