package org.hotlap.predictor.learned.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.jspecify.annotations.Nullable;

/**
 * One future of an opponent, step by step. It tends to its usual speeds and to a line. A departure from those fades,
 * and the longer it has lasted, the more slowly.
 */
final class Rollout {
    static final int STEPS = 20;

    /** In seconds. */
    static final double STEP = 0.25;

    /** The time constants in seconds of a new departure in acceleration, of a drift across the road, and of an offset. */
    private static final double ACCELERATION_KEPT = 0.6;

    private static final double DRIFT_KEPT = 0.5;
    private static final double OFFSET_KEPT = 2.5;

    /** The time constants in seconds in which a difference from the usual speed is lost, under power and when braking. */
    private static final double SPEED_KEPT = 6;

    private static final double SPEED_KEPT_BRAKING = 1.5;

    /** In m/s². */
    private static final double LEAST_BRAKING = 1;

    private static final double HARDEST_BRAKING = 25;

    /** A car that is behind another closes up to this many seconds, and takes this many to do so. */
    private static final double HEADWAY = 0.4;

    private static final double CLOSING_TIME = 1;

    /** How fast a car begins to move across the road to defend, in m/s. */
    private static final double COVERING_SPEED = 4;

    private final TrackGrid grid;
    private final OpponentModel model;
    private final RoadState start;
    private final @Nullable PredictedPath leader;

    /** To the leader now, in metres, and how fast that gap closes, in m/s. */
    private final double firstGap;

    private final double closing;
    private final double[] s = new double[STEPS + 1];
    private final double[] d = new double[STEPS + 1];
    private final double[] speed = new double[STEPS + 1];

    /** Behind a leader, if it has one in its way. */
    Rollout(TrackGrid grid, OpponentModel model, @Nullable PredictedPath leader) {
        this.grid = grid;
        this.model = model;
        this.leader = leader;
        start = model.now();
        var ahead = leader == null ? null : leader.at(model.time());
        firstGap = ahead == null ? 0 : grid.track.ahead(start.s(), ahead.s());
        closing = ahead == null ? 0 : Math.max(0, start.speed() - ahead.speed());
    }

    /** It goes back to its usual line. */
    Rollout onOwnLine() {
        return run(model.lap::line, OFFSET_KEPT + model.offLineFor(), null);
    }

    /** It keeps its place across the road. */
    Rollout inLane() {
        double across = grid.across(start.s(), start.d());
        return run(at -> grid.lane(across, at), Double.POSITIVE_INFINITY, grid.laneCeiling(across));
    }

    /** It moves to the outermost lane on a side. */
    Rollout covering(int side) {
        double distance = Math.abs(grid.outerLane(side, start.s()) - start.d());
        return run(
                at -> grid.outerLane(side, at),
                Math.max(STEP, distance / COVERING_SPEED),
                grid.laneCeiling(side > 0 ? 1 : 0));
    }

    /**
     * Has it leave room for our car, which is on a side of it, for as long as the two overlap. It gives way no further
     * than to its own lane.
     */
    void leaveRoom(OwnPath own, int side, Rollout lane) {
        double shift = 0;
        for (int k = 1; k <= STEPS; k++) {
            shift *= kept(OFFSET_KEPT);
            if (own.overlaps(s[k], k)) {
                double intrusion = side * (d[k] - own.offset(k)) + own.clearance();
                shift = Math.max(shift, Math.min(intrusion, side * (d[k] - lane.d[k])));
            }
            d[k] -= side * shift;
        }
    }

    /** The furthest that two futures are apart across the road, in metres. */
    double separation(Rollout other) {
        double most = 0;
        for (int k = 1; k <= STEPS; k++) {
            most = Math.max(most, Math.abs(d[k] - other.d[k]));
        }
        return most;
    }

    PredictedPath toPath(double weight) {
        var accuracy = model.accuracy();
        var points = new PredictedPoint[STEPS + 1];
        for (int k = 0; k <= STEPS; k++) {
            points[k] = new PredictedPoint(
                    s[k],
                    d[k],
                    speed[k],
                    start.alongSpread() + accuracy.alongSpread(k * STEP),
                    start.acrossSpread() + accuracy.acrossSpread(k * STEP));
        }
        return new PredictedPath(weight, model.time(), STEP, List.of(points));
    }

    /** Along a line, which is a lane with a ceiling of its own, or else the usual one. */
    private Rollout run(DoubleUnaryOperator line, double offsetKept, @Nullable SpeedCeiling lane) {
        var track = grid.track;
        s[0] = start.s();
        d[0] = start.d();
        speed[0] = start.speed();
        double before = s[0] - grid.spacing;
        double after = s[0] + grid.spacing;
        double rate = (line.applyAsDouble(after)
                        - line.applyAsDouble(before)
                        - (lane == null ? model.lap.seam(before, after) : 0))
                / (after - before);
        double offset = d[0] - line.applyAsDouble(s[0]);
        double drift = start.sideways() - speed[0] * rate / grid.stretch(s[0], d[0], rate);
        double edgeRoom = Math.min(grid.body.width() / 2, -track.pastEdge(new RoadPoint(s[0], d[0])));
        double lanePace = lane == null ? 0 : Math.max(model.lap.pace(), speed[0] / lane.at(s[0]));
        double unusual = 1;
        double unusualKept = kept(ACCELERATION_KEPT + model.unusualFor());
        double offsetLost = 1 - kept(offsetKept);
        for (int k = 0; k < STEPS; k++) {
            double stretch = grid.stretch(s[k] + speed[k] * STEP / 2, d[k], rate);
            double reached = s[k] + speed[k] * STEP / stretch;
            double next = freeSpeed(k, reached, unusual);
            if (lane != null) {
                next = Math.min(next, lanePace * lane.at(reached));
            }
            if (leader != null) {
                next = Math.min(next, followingSpeed(leader, k));
            }
            speed[k + 1] = Math.max(0, Math.max(next, speed[k] - HARDEST_BRAKING * STEP));
            double advance = STEP * (speed[k] + speed[k + 1]) / 2 / stretch;
            s[k + 1] = s[k] + advance;
            unusual *= unusualKept;

            // A car that stands still moves towards no line.
            double moving = Math.min(1, advance);
            offset = offset * (1 - moving * offsetLost) + drift * STEP * (1 + kept(DRIFT_KEPT)) / 2;
            offset -= lane == null ? model.lap.seam(s[k], s[k + 1]) : 0;
            drift *= kept(DRIFT_KEPT);
            d[k + 1] = Maths.clamp(
                    line.applyAsDouble(s[k + 1]) + offset,
                    edgeRoom - track.rightWidth(s[k + 1]),
                    track.leftWidth(s[k + 1]) - edgeRoom);
            rate = (d[k + 1] - d[k]) / Math.max(1, advance);
        }
        return this;
    }

    /** Its speed after step k, about at a place, with a part of its unusual acceleration left. */
    private double freeSpeed(int k, double reached, double unusual) {
        double usualNow = model.lap.speed(s[k]);
        double usualNext = model.lap.speed(reached);
        double excess = speed[k] - usualNow;
        boolean braking = usualNext < usualNow - LEAST_BRAKING * STEP;
        double next;
        if (excess > 0) {
            next = usualNext + excess * kept(braking ? SPEED_KEPT_BRAKING : SPEED_KEPT);
        } else {
            // a = v dv/ds, and a slower car need not brake until it meets its usual speed.
            double gain = Math.max(0, usualNext - usualNow) * usualNow / Math.max(1, speed[k])
                    - excess * (1 - kept(SPEED_KEPT));
            double most = Math.max(usualNext - usualNow, STEP * grid.mostAcceleration(speed[k]));
            next = Math.min(usualNext, speed[k] + Math.min(gain, most));
        }
        if (next > speed[k] || !braking) {
            next += model.holdsSpeed() * (speed[k] - next);
        }
        double departure = speed[k] + STEP * start.acceleration() - next;
        if (model.unusualAcceleration() > 0) {
            return Math.min(Math.max(next, usualNext), next + unusual * Math.max(0, departure));
        }
        return model.unusualAcceleration() < 0 ? next + unusual * Math.min(0, departure) : next;
    }

    /** The most speed after step k behind a leader. A car that is closer than the usual gap already keeps its own. */
    private double followingSpeed(PredictedPath leader, int k) {
        var there = leader.at(model.time() + (k + 1) * STEP);
        double gap = grid.track.ahead(s[k] + speed[k] * STEP, there.s());
        return there.speed()
                + (gap - Math.min(firstGap, grid.body.length() + HEADWAY * speed[k])) / CLOSING_TIME
                + closing * (STEPS - k) / STEPS;
    }

    /** The part of a fading quantity that is left after a step: e^(−Δt/τ), to second order. */
    private static double kept(double timeConstant) {
        double half = STEP / (2 * timeConstant);
        return (1 - half) / (1 + half);
    }
}
