package org.hotlap.predictor.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.Predictor;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Traffic;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;

/**
 * The prediction of Hartmann et al.: an opponent keeps its curvature, and runs along an edge once it meets it. So that this
 * holds through turns, the curvature is kept only for a moment. Then a car that is on the race line follows that, and
 * any other keeps its lane. It brakes for turns as our own car would.
 */
final class RoadPredictor implements Predictor {
    private static final int STEPS = 20;

    /** In seconds. */
    private static final double STEP = 0.25;

    /** Below this speed in m/s a car stays where it is, unless it gains this many m/s². */
    private static final double AT_REST = 1;

    private static final double PULLING_AWAY = 2;

    /** A car within about this many metres of the race line follows it. */
    private static final double ON_LINE = 1.5;

    /** How long an opponent keeps its curvature, and the time constant with which its drift then ends, in seconds. */
    private static final double CURVATURE_KEPT = 0.25;

    private static final double DRIFT_KEPT = 0.6;

    /** The same time constants for its braking and its acceleration. */
    private static final double BRAKING_KEPT = 0.6;

    private static final double ACCELERATION_KEPT = 5;

    /** The part of the race line's speed that a car is expected to reach in turns, unless it is already above that. */
    private static final double PACE = 0.96;

    /** In m/s². */
    private static final double HARDEST_BRAKING = 25;

    /** The standard deviation of the acceleration that is not foreseen, in m/s², and of the drift, in m/s. */
    private static final double ACCELERATION_SPREAD = 2;

    private static final double DRIFT_SPREAD = 0.5;

    private final Track track;
    private final Line line;
    private final double halfWidth;

    RoadPredictor(Setup setup) {
        track = setup.track();
        line = setup.line();
        halfWidth = setup.car().body().width() / 2;
    }

    @Override
    public List<Prediction> predict(Traffic traffic) {
        var predictions = new ArrayList<Prediction>(traffic.opponents().size());
        for (var opponent : traffic.opponents()) {
            var path = new PredictedPath(1, traffic.car().time(), STEP, points(opponent));
            predictions.add(new Prediction(opponent.id(), List.of(path)));
        }
        return predictions;
    }

    private List<PredictedPoint> points(Opponent opponent) {
        var place = track.toRoad(Pose.level(opponent.x(), opponent.y(), opponent.yaw()));
        double heading = track.heading(place.s());
        double forward = opponent.vx() * Math.cos(heading) + opponent.vy() * Math.sin(heading);
        double sideways = opponent.vy() * Math.cos(heading) - opponent.vx() * Math.sin(heading);
        var covariance = opponent.covariance().turned(-heading);
        var first = new PredictedPoint(
                place.s(),
                place.d(),
                0,
                Math.sqrt(Math.max(0, covariance.xx())),
                Math.sqrt(Math.max(0, covariance.yy())));
        if (forward < AT_REST && opponent.acceleration() < PULLING_AWAY) {
            return List.of(first, first);
        }

        double offLine = place.d() - line.offset(place.s());
        double followsLine = ON_LINE * ON_LINE / (ON_LINE * ON_LINE + offLine * offLine);
        double guideAtStart = guide(place.s(), followsLine);
        double drift =
                sideways - forward * (guide(place.s() + 1, followsLine) - guideAtStart) / stretch(place.s(), place.d());
        double guideCurvature = followsLine * line.curvature(place.s())
                + (1 - followsLine) * track.curvature(place.s()) / stretch(place.s(), place.d());
        double swerve = forward * (opponent.yawRate() - forward * guideCurvature);
        double edgeRoom = Math.min(halfWidth, -track.pastEdge(place));

        double s = place.s();
        double d = place.d();
        double speed = forward > 0 ? opponent.speed() : 0;
        double pace = Math.max(PACE, speed / line.speed(s));
        double acceleration = opponent.acceleration();
        double kept = 1 - STEP / (acceleration < 0 ? BRAKING_KEPT : ACCELERATION_KEPT);
        var points = new ArrayList<PredictedPoint>(STEPS + 1);
        for (int k = 0; k <= STEPS; k++) {
            double time = k * STEP;
            points.add(new PredictedPoint(
                    s,
                    d,
                    speed,
                    first.alongSpread() + ACCELERATION_SPREAD * time * time / 2,
                    first.acrossSpread() + DRIFT_SPREAD * time));
            double turnAllows = Math.max(pace * line.speed(s + speed * STEP), speed - HARDEST_BRAKING * STEP);
            double next = Maths.clamp(speed + acceleration * STEP, 0, Math.max(0, turnAllows));
            s += STEP * (speed + next) / 2 / stretch(s + speed * STEP / 2, d);
            speed = next;
            acceleration *= kept;
            double moved = guide(s, followsLine) - guideAtStart + drifted(drift, swerve, time + STEP);
            d = Maths.clamp(place.d() + moved, edgeRoom - track.rightWidth(s), track.leftWidth(s) - edgeRoom);
        }
        return points;
    }

    /** The d of the path that a car runs beside, between the middle of the road and the race line. */
    private double guide(double s, double followsLine) {
        return followsLine * line.offset(s) + (1 - followsLine) * (track.leftWidth(s) - track.rightWidth(s)) / 2;
    }

    /** The length of a path for each metre of s. */
    private double stretch(double s, double d) {
        return Math.max(0.2, 1 - track.curvature(s) * d);
    }

    /** How far a drift in m/s and a swerve in m/s² have moved a car after a time. */
    private static double drifted(double drift, double swerve, double time) {
        return DRIFT_KEPT
                * time
                / (DRIFT_KEPT + time)
                * (drift + swerve * CURVATURE_KEPT * time / (CURVATURE_KEPT + time));
    }
}
