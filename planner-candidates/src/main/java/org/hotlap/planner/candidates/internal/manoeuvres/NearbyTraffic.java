package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.driving.racing.RacingSettings;
import org.hotlap.driving.racing.Rival;

/** Picks the opponents that bear on our candidates, and remembers which of them are in front. */
final class NearbyTraffic {
    /** A car behind that would take longer than this many seconds to arrive is its own concern. */
    private static final double BEHIND_HORIZON = 2;

    private final Track track;
    private final Body body;
    private final double bound;
    private final double sideGap;
    private final boolean defends;
    private Map<Integer, Boolean> leading = Map.of();
    private final Map<Integer, SpeedHistory> histories = new HashMap<>();

    NearbyTraffic(Setup setup, Settings settings) {
        track = setup.track();
        body = setup.car().body();
        bound = body.length() + settings.get(MarginSettings.GAP);
        sideGap = settings.get(MarginSettings.SIDE_GAP);
        defends = settings.get(RacingSettings.DEFEND);
    }

    List<OpponentForecast> forecast(List<Rival> rivals, RoadPoint own, CarState car, Horizon horizon) {
        double speed = car.speed();
        var forecasts = new ArrayList<OpponentForecast>();
        var before = leading;
        leading = new HashMap<>();
        for (var rival : rivals) {
            double ahead = rival.ahead();
            if (ahead < 0 && (isNoConcern(rival, own, speed, horizon) || (defends && rival.mustKeepClear()))) {
                continue;
            }
            // Side by side, the order changes only by half a length, so that noise cannot flip it.
            int id = rival.id();
            boolean leads = Math.abs(ahead) > body.length() / 2 ? ahead > 0 : before.getOrDefault(id, ahead > 0);
            leading.put(id, leads);
            var history = histories.computeIfAbsent(id, unknown -> new SpeedHistory());
            history.add(car.time(), rival.speed());
            var forecast = new OpponentForecast(rival, history, leads, horizon, track, body);
            if (ahead < 0 && !rival.isNearlyLevel()) {
                forecast.keepClearOf(own.d(), speed, sideGap);
            }
            forecasts.add(forecast);
        }
        histories.keySet().retainAll(leading.keySet());
        return forecasts;
    }

    /** A car that is far behind, or directly behind: moving over for that one would give the race away. */
    private boolean isNoConcern(Rival rival, RoadPoint own, double speed, Horizon horizon) {
        double behind = -rival.ahead() * (1 - horizon.curvature[0] * own.d());
        double aside = Math.min(Math.abs(rival.offset() - own.d()), Math.abs(rival.offsetAt(0) - own.d()));
        return (behind > body.length() && aside < body.width())
                || behind > 2 * bound + BEHIND_HORIZON * Math.max(0, rival.speed() - speed);
    }
}
