package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneBank;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.driving.lanes.SpeedLimits;

/**
 * Predicts the opponents. Each keeps its curvature for a moment and then settles beside the race line if it is on it,
 * or beside the lane that it is nearest to; at an edge it runs along it. It brakes for turns as our own car would.
 */
final class OpponentPredictor {
    /** An opponent within this many metres of the race line, and this many m/s of running along it, is following it. */
    private static final double ON_LINE = 0.7;

    private static final double ALONG_LINE = 1;

    /** From this speed in m/s, an opponent is taken to be steering along the road. */
    private static final double UNDER_WAY = 6;

    /** A car whose nose is within this many metres of another's tail is alongside it. */
    private static final double ALONGSIDE = 1;

    /** The most by which an opponent is believed to be quicker through a turn than our car. */
    private static final double MOST_DARING = 1.1;

    /** How long an opponent keeps its curvature, and the time constant with which its drift then dies, in seconds. */
    private static final double CURVATURE_KEPT = 0.25;

    private static final double DRIFT_KEPT = 0.6;

    /** The same time constants for its braking and its acceleration. */
    private static final double BRAKING_KEPT = 0.6;

    private static final double ACCELERATION_KEPT = 5;

    /** The most that an opponent is expected to brake for a turn, in m/s². */
    private static final double HARDEST_BRAKING = 25;

    /** A car behind that would take longer than this many seconds to arrive is its own concern. */
    private static final double BEHIND_HORIZON = 2;

    /** Standard deviations of position added to an opponent's outline, and the most metres that they may add. */
    private static final double SIGMAS = 2;

    private static final double MOST_BLUR = 1;

    private final Track track;
    private final LaneBank bank;
    private final SingleFile file;
    private final Body body;
    private final double bound;
    private final double sideGap;
    private final List<OpponentForecast> pool = new ArrayList<>();
    private Map<Integer, Boolean> leading = Map.of();

    OpponentPredictor(Track track, LaneBank bank, SingleFile file, Body body, double gap, double sideGap) {
        this.sideGap = sideGap;
        this.track = track;
        this.bank = bank;
        this.file = file;
        this.body = body;
        bound = body.length() + gap;
    }

    /** The forecasts that matter to our car. They are valid until the next call. */
    List<OpponentForecast> predict(Situation now, RoadPoint own, Horizon horizon, SpeedLimits limits) {
        var forecasts = new ArrayList<OpponentForecast>();
        var before = leading;
        leading = new HashMap<>();
        for (var opponent : now.opponents()) {
            var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
            double ahead = track.ahead(own.s(), place.s());
            if (ahead < 0 && isNoConcern(opponent, place, ahead, own, now.car())) {
                continue;
            }
            if (pool.size() == forecasts.size()) {
                pool.add(new OpponentForecast());
            }
            var forecast = pool.get(forecasts.size());
            var guide = fill(forecast, opponent, place, ahead, horizon, limits);
            if (ahead < -body.length() - 2 * ALONGSIDE) {
                keepClear(forecast, own, guide, horizon);
            }
            forecast.queued = file.queuesBehind(opponent.id(), ahead, forecast.speed[0]);
            // Side by side, the order changes only by half a length, so that noise cannot flip it.
            forecast.leads = (forecast.queued || Math.abs(ahead) > body.length() / 2)
                    ? ahead > 0
                    : before.getOrDefault(opponent.id(), ahead > 0);
            leading.put(opponent.id(), forecast.leads);
            forecasts.add(forecast);
        }
        return forecasts;
    }

    /** A car that is clear behind has to keep clear: it is expected to draw up no closer than the bound to our side. */
    private void keepClear(OpponentForecast forecast, RoadPoint own, Lane guide, Horizon horizon) {
        double side = Math.signum(forecast.aside - own.d());
        double offset = own.d() - guide.offset().at(own.s());
        double least = forecast.touchAcross + sideGap;
        for (int i = 0; i < Horizon.STATIONS; i++) {
            double ours = guide.offset().at(horizon.s[i]) + offset;
            forecast.d[i] += side * Math.max(0, least - side * (forecast.d[i] - ours));
        }
    }

    /** A car that is far behind, or directly behind: moving over for that one would give the race away. */
    private boolean isNoConcern(Opponent opponent, RoadPoint place, double ahead, RoadPoint own, CarState car) {
        var line = bank.lanes().get(0).offset();
        double behind = -ahead * (1 - bank.curvature().at(own.s()) * own.d());
        double aside = Math.min(
                Math.abs(place.d() - own.d()), Math.abs(place.d() - line.at(place.s()) - own.d() + line.at(own.s())));
        return (behind > body.length() && aside < body.width())
                || behind > 2 * bound + BEHIND_HORIZON * Math.max(0, opponent.speed() - car.speed());
    }

    /** Returns the lane that it is expected to run along. */
    private Lane fill(
            OpponentForecast forecast,
            Opponent opponent,
            RoadPoint place,
            double ahead,
            Horizon horizon,
            SpeedLimits limits) {
        double s = place.s();
        double heading = track.heading(s);
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        double forward = Math.max(0, opponent.vx() * cos + opponent.vy() * sin);
        double sideways = opponent.vy() * cos - opponent.vx() * sin;
        forecast.aside = place.d();
        forecast.sideways = sideways;
        double progress = forward / (1 - bank.curvature().at(s) * place.d());

        // Alongside, it has to leave us room, and so cannot be taken to follow the race line across our path.
        var line = bank.lanes().get(0);
        boolean onLine = Math.abs(place.d() - line.offset().at(s)) < ON_LINE
                && Math.abs(sideways - progress * line.rate().at(s)) < ALONG_LINE;
        var guide = onLine && ahead > body.length() + ALONGSIDE ? line : nearestLane(place);

        boolean nearLine = Math.abs(place.d() - line.offset().at(s)) < body.width();
        double drift = sideways - progress * guide.rate().at(s);
        double guideCurvature = Lane.curvature(
                bank.curvature().at(s),
                bank.curvatureRate().at(s),
                place.d(),
                guide.rate().at(s),
                guide.bend().at(s));
        double swerve = forward * (opponent.yawRate() - forward * guideCurvature);
        tracePath(forecast, horizon, guide, place, drift, swerve, ahead, progress);
        traceProgress(
                forecast, opponent, place, ahead, forward, guide, limits.ceiling(nearLine || ahead < 0 ? line : guide));

        double askew = Math.abs(Math.sin(opponent.yaw() - heading - (forward > 1 ? sideways / forward : 0)));
        var spread = opponent.covariance().turned(-heading);
        forecast.touchAlong = body.length() + Math.min(MOST_BLUR, SIGMAS * Math.sqrt(spread.xx()));
        forecast.touchAcross = body.width()
                + askew * (body.length() - body.width()) / 2
                + Math.min(MOST_BLUR, SIGMAS * Math.sqrt(spread.yy()));
        return guide;
    }

    private void tracePath(
            OpponentForecast forecast,
            Horizon horizon,
            Lane guide,
            RoadPoint place,
            double drift,
            double swerve,
            double ahead,
            double progress) {
        double inside = body.width() / 2;
        // A car at rest follows no lane.
        double guided = Math.min(1, progress / UNDER_WAY);
        double offset = place.d() - guide.offset().at(place.s());
        double settled = drift + swerve * CURVATURE_KEPT;
        for (int i = 0; i < Horizon.STATIONS; i++) {
            double time = Math.max(0, horizon.ahead[i] - ahead) / Math.max(progress, 1);
            double fading = DRIFT_KEPT * time / (DRIFT_KEPT + time);
            double moved = fading * (drift + (settled - drift) * time / (CURVATURE_KEPT + time));
            double d = place.d() + guided * (guide.offset().at(horizon.s[i]) + offset + moved - place.d());
            // A car that is already beyond the edge, such as a wreck, stays where it is.
            forecast.d[i] = progress < 1
                    ? d
                    : Maths.clamp(
                            d,
                            horizon.rightEdge[i] + Math.min(inside, inside + offset),
                            horizon.leftEdge[i] - Math.min(inside, inside - offset));
        }
    }

    private void traceProgress(
            OpponentForecast forecast,
            Opponent opponent,
            RoadPoint place,
            double ahead,
            double speed,
            Lane guide,
            SpeedCeiling ceiling) {
        // Braking is believed only of a car in front: of one behind, it would be a hope.
        double acceleration = ahead > 0 ? opponent.acceleration() : Math.max(0, opponent.acceleration());
        double kept = 1 - OpponentForecast.STEP / (acceleration < 0 ? BRAKING_KEPT : ACCELERATION_KEPT);
        double offset = place.d() - guide.offset().at(place.s());
        // A car that is already above this ceiling is on a better path than its guide, or has more grip.
        double daring = Maths.clamp(speed / ceiling.at(place.s()), 1, MOST_DARING);
        forecast.ahead[0] = ahead;
        forecast.speed[0] = speed;
        for (int k = 0; k < OpponentForecast.STEPS; k++) {
            double v = forecast.speed[k];
            double s = track.wrap(place.s() + forecast.ahead[k] - ahead + v * OpponentForecast.STEP / 2);
            double stretch = Math.max(
                    0.2,
                    Lane.stretch(
                            bank.curvature().at(s),
                            guide.offset().at(s) + offset,
                            guide.rate().at(s)));
            double turnAllows = Math.max(
                    daring * ceiling.at(track.wrap(s + v * OpponentForecast.STEP / 2)),
                    v - HARDEST_BRAKING * OpponentForecast.STEP);
            forecast.speed[k + 1] = Maths.clamp(v + acceleration * OpponentForecast.STEP, 0, turnAllows);
            forecast.ahead[k + 1] =
                    forecast.ahead[k] + OpponentForecast.STEP * (v + forecast.speed[k + 1]) / 2 / stretch;
            acceleration *= kept;
        }
    }

    private Lane nearestLane(RoadPoint place) {
        var lanes = bank.lanes();
        double right = lanes.get(1).offset().at(place.s());
        double left = lanes.get(lanes.size() - 1).offset().at(place.s());
        double across = left > right ? Maths.clamp((place.d() - right) / (left - right), 0, 1) : 0.5;
        return lanes.get(1 + (int) Math.round(across * (lanes.size() - 2)));
    }
}
