package org.hotlap.driving.racing;

import java.util.List;
import org.hotlap.api.Setup;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.Draft;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.lanes.LaneCache;
import org.hotlap.driving.lanes.SideBySideLines;
import org.hotlap.driving.lanes.SpeedCeiling;
import org.hotlap.driving.lanes.SpeedLimits;

/**
 * Predicts how far our car gets past the one ahead by the end of the next straight, which lies well beyond a planner's
 * horizon. Both are point masses on the race line with our car's engine. The other has the speeds that the predictor has
 * learned for it; ours has its own grip, the slipstream until it pulls out, and push-to-pass.
 */
final class PassModel {
    private static final int MOST_STEPS = 88;
    static final double STEP = 0.25;

    /** A car can leave the race line without loss below this lateral acceleration, in m/s². */
    private static final double STRAIGHT = 6;

    /** A straight ends at the braking point, where the race line begins to lose this many m/s². */
    private static final double BRAKING = 4;

    /** A straight is worth an attack if it lasts this many seconds. */
    private static final double LEAST_STRAIGHT = 2.5;

    /** Ours follows at this gap from tail to nose in metres, and pulls out so many seconds before it would reach that. */
    private static final double LEAST_GAP = 3;

    private static final double PULL_OUT_TIME = 2.5;

    /** The lead in metres that an outbraked car has to leave room for, with what the model may be wrong by. */
    private static final double OUTBRAKED = 2;

    /** From turning in, the other car needs this many seconds to get across to the inside. */
    private static final double CROSSING = 0.75;

    /** A learned speed bounds the other car's only with this part more for each m/s, since power and not grip may have set it. */
    private static final double LEARNED_ERROR = 1.5e-4;

    /** The closing speed counts as at least this many m/s. */
    private static final double LEAST_CLOSING = 0.3;

    /** The error of an outcome: in metres, and in metres for each m/s that the other car sheds. */
    private static final double LEAST_ERROR = 1;

    private static final double BRAKING_ERROR = 0.3;

    /** It is out at the latest this many seconds before the braking point. */
    private static final double OUT_BY = 3.5;

    /** Where it cannot pull out, it closes in as this braking allows, in m/s². */
    private static final double FOLLOW_BRAKING = 2;

    private final Track track;
    private final Line line;
    private final SpeedLimits limits;
    private final Lane raceLine;
    private final SideBySideLines sideBySide;
    private final CarModel model;
    private final double length;
    private final double boost;

    // The other car at each step: metres ahead of where ours is now, and its speed.
    private final double[] ahead = new double[MOST_STEPS + 1];
    private final double[] speed = new double[MOST_STEPS + 1];

    private SpeedCeiling ceiling;
    private double ownS;
    private double ownSpeed;
    private double neededLead;
    private boolean pulledOut;

    // The steps at which the other car begins the straight, reaches its braking point, turns in,
    // and is across the road.
    private int first;
    private int braking;
    private int turnIn;
    private int last;

    /**
     * What an attack comes to.
     *
     * @param margin by how many metres ours gets further than it must for a right to room; negative if it fails
     * @param heldUp whether the other slowed it before it could pull out
     */
    record Outcome(double margin, boolean heldUp) {}

    PassModel(Setup setup, LaneCache lanes, SpeedLimits limits) {
        track = setup.track();
        line = setup.line();
        this.limits = limits;
        raceLine = lanes.bank().lanes().get(0);
        sideBySide = lanes.sideBySide();
        ceiling = limits.ceiling(raceLine);
        model = lanes.model();
        length = setup.car().body().length();
        boost = setup.car().powertrain().pushToPass().boost();
    }

    /**
     * Drives the other car to the turn after the next straight. Returns false if there is no straight within reach.
     *
     * @param train that car, and after it those that hold it up
     */
    boolean pose(List<Rival> train, RoadPoint own, double carSpeed) {
        var rival = train.get(0);
        double itsTow = train.size() > 1 ? train.get(1).ahead() - rival.ahead() : Draft.LENGTH;
        ceiling = limits.ceiling(raceLine);
        ownS = own.s();
        ownSpeed = carSpeed;
        neededLead = rival.neededOverlap() - length;
        pulledOut = Math.abs(own.d() - rival.offsetAt(0)) > Draft.HALF_WIDTH;
        ahead[0] = rival.ahead();
        speed[0] = rival.speed();
        // It may be quicker now than on the laps that were learned.
        double form = Math.max(1, speed[0] / usualSpeed(train, rival.place(ahead[0])));
        first = 0;
        braking = MOST_STEPS;
        turnIn = MOST_STEPS;
        for (last = 0; last < MOST_STEPS; last++) {
            double v = speed[last];
            double s = track.wrap(ownS + ahead[last]);
            double next = track.wrap(s + v * STEP);
            if (line.speed(next) < line.speed(s) - BRAKING * STEP) {
                braking = Math.min(braking, last);
            }
            if (v * v * Math.abs(line.curvature(s)) > STRAIGHT) {
                // A straight that the cars are on already counts however little is left of it.
                if (turnIn == MOST_STEPS && last > first && (first == 0 || (last - first) * STEP >= LEAST_STRAIGHT)) {
                    turnIn = last;
                }
                if (turnIn == MOST_STEPS) {
                    first = last + 1;
                    braking = MOST_STEPS;
                }
            }
            if ((last - turnIn) * STEP >= CROSSING) {
                break;
            }
            double usual = usualSpeed(train, next);
            // What was learned says how it brakes and turns. On a straight it may have had a slipstream then, or a
            // slower exit.
            boolean flatOut = first <= last && last < turnIn && usual >= Math.min(v, usualSpeed(train, s));
            speed[last + 1] = Math.min(
                    flatOut ? Double.POSITIVE_INFINITY : usual * (form + LEARNED_ERROR * usual),
                    v + STEP * acceleration(s, v, itsTow, 0));
            ahead[last + 1] = ahead[last] + STEP * (v + speed[last + 1]) / 2;
        }
        turnIn = Math.min(turnIn, last);
        braking = Math.min(braking, turnIn);
        return turnIn < MOST_STEPS || (last - first) * STEP >= LEAST_STRAIGHT;
    }

    /** In seconds; zero on it. */
    double untilStraight() {
        return first * STEP;
    }

    /** By how many metres an outcome may be wrong. Most of that comes from the other car's braking. */
    double error() {
        return LEAST_ERROR + BRAKING_ERROR * Math.max(0, speed[braking] - speed[last]);
    }

    /** Whether ours should be out of the slipstream by now. */
    boolean isTimeToPullOut() {
        return first == 0 && (pulledOut || isTimeToPullOut(0, ahead[0] - length, ownSpeed));
    }

    /** The side of the inside of the turn that ends the straight: 1 for the left. */
    int inside() {
        return line.curvature(ownS + ahead[turnIn]) > 0 ? 1 : -1;
    }

    /**
     * Ours earns room by the rules' overlap at the braking point, or by outbraking the other and being level at the turn.
     *
     * @param hold for how many seconds it first holds back
     * @param runUp the gap that it holds back to, from tail to nose
     * @param push the seconds of push-to-pass that it spends on the straight
     */
    Outcome attack(double hold, double runUp, double push) {
        var beside = limits.ceiling(sideBySide.on(inside()));
        double distance = 0;
        double v = ownSpeed;
        double margin = Double.NEGATIVE_INFINITY;
        double pushLeft = push;
        boolean out = pulledOut;
        boolean heldUp = false;
        for (int k = 0; k < last; k++) {
            double s = track.wrap(ownS + distance);
            double gap = ahead[k] - distance - length;
            out = gap < 0 || (k >= first && (out || isTimeToPullOut(k, gap, v)));
            boolean pushes = k >= first && pushLeft > 0;
            pushLeft -= pushes ? STEP : 0;
            double next = v + STEP * acceleration(s, v, out ? Draft.LENGTH : gap + length, pushes ? boost : 0);
            next = Math.min(next, (out && k >= braking ? beside : ceiling).at(track.wrap(s + v * STEP)));
            double holding = Maths.clamp(hold / STEP - k, 0, 1);
            next -= holding * Math.max(0, next - speed[k + 1] - HoldBack.closing(v - speed[k], gap, runUp, STEP));
            double following = speed[k + 1] + GripTable.reach(0, gap - LEAST_GAP, FOLLOW_BRAKING);
            if (!out && next > following) {
                heldUp |= holding == 0;
                next = following;
            }
            distance += STEP * (v + next) / 2;
            v = next;
            margin = k + 1 == braking ? distance - ahead[braking] - neededLead : margin;
        }
        return new Outcome(Math.max(margin, distance - ahead[last] - OUTBRAKED), heldUp);
    }

    private boolean isTimeToPullOut(int step, double gap, double v) {
        return gap < LEAST_GAP + PULL_OUT_TIME * Math.max(LEAST_CLOSING, v - speed[step])
                || (braking - step) * STEP < OUT_BY;
    }

    private double usualSpeed(List<Rival> train, double s) {
        double least = Double.POSITIVE_INFINITY;
        for (var car : train) {
            var prediction = car.prediction();
            least = Math.min(least, prediction.lapSpeeds().isEmpty() ? ceiling.at(s) : prediction.lapSpeed(track, s));
        }
        return Math.max(1, least);
    }

    private double acceleration(double s, double v, double behind, double extraPower) {
        double own = limits.gripAt(s).acceleration(v, line.curvature(s), track.banking(s), track.slope(s));
        double drag = model.drag(v) / model.drivenMass();
        return own + (1 - Draft.dragFactor(v, behind, 0)) * drag + extraPower * (own + drag);
    }
}
