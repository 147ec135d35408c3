package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import java.util.Optional;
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

/** Decides whether to attack the car ahead and to defend against the one behind. Candidates see too short a way for that. */
final class Tactics {
    /** An attack with this margin in metres needs no push-to-pass. */
    private static final double COMFORTABLE = 3;

    /** A car behind is a threat if it will be within this many seconds of our tail at the braking point. */
    private static final double THREAT = 0.1;

    /** It covers only with the first of these times left to the braking point, and returns to the race line at the second.
     * A car that brakes on the inside is too slow there, and is passed round the outside. In seconds. */
    private static final double TO_COVER = 5;

    private static final double TO_RETURN = 3;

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
        var threat = defends
                ? Threat.of(now, own, rivals, setup).filter(car -> car.gap() < THREAT || isCovered(car))
                : Optional.<Threat>empty();
        var band = threat.filter(car -> covers(car, now.orders()))
                .map(Threat::inside)
                .orElse(now.orders().band());
        boolean mayPush = pushes && now.orders().pushToPass() > 0;
        boolean pushesAway = mayPush && threat.isPresent();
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

    private boolean covers(Threat threat, Orders orders) {
        if (threat.right().mayDefend() && threat.untilBraking() > TO_COVER) {
            covered = threat.right().turn();
        }
        return isCovered(threat)
                && threat.untilBraking() > TO_RETURN
                && threat.right().room() == 0
                && orders.band().equals(Orders.Band.ALL);
    }

    private boolean isCovered(Threat threat) {
        return threat.right().turn().equals(covered);
    }
}
