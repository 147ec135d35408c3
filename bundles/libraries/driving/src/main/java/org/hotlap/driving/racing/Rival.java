package org.hotlap.driving.racing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.driving.RightOfWay;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.SideBySideLines;
import org.jspecify.annotations.Nullable;

/**
 * An opponent as a planner meets it in one cycle: the predictor's future, the right of way, and the path that it takes
 * instead once it has to leave room. Distances are metres of s from our car, and times are seconds from now.
 */
public final class Rival {
    private static final int STEPS = 20;
    private static final double STEP = 0.25;

    /** Below the first speed in m/s it is at rest, and from the second it steers along the road. */
    private static final double AT_REST = 1;

    private static final double UNDER_WAY = 6;

    /** In m/s. */
    static final double RACING = 12;

    /** Up to the first distance from a line a car follows it, and from the second not at all. In metres. */
    private static final double ON_LINE = 1;

    private static final double OFF_LINE = 2.2;

    /** The time constants with which its offset from a line and its drift across it die away, in seconds. */
    private static final double SETTLING = 1.5;

    private static final double DRIFTING = 0.6;

    /** Cars count as side by side from this many seconds before they overlap, or within this many metres of it. */
    private static final double ANTICIPATION = 0.7;

    private static final double NEARLY_LEVEL = 1;

    /** Without a rule, room is owed from this overlap. Past the second, dropping back is no way out. In car lengths. */
    private static final double USUAL_OVERLAP = 0.5;

    private static final double DEEP_OVERLAP = 0.4;

    /** A car is flat out above the first speed if it will lose less than the second, in m/s. */
    private static final double FAST = 55;

    private static final double LIFT = 6;

    /** A car can stay behind by braking this many m/s² more than the one ahead. */
    private static final double STAYING_BEHIND = 4;

    /** A car that moves across its line by less than this many m/s keeps to it. */
    private static final double STEADY = 0.7;

    /** Cars within this many seconds of each other form a pack. */
    private static final double PACK = 0.5;

    /** A car can be outbraked from this many seconds behind. */
    private static final double STRIKING = 0.4;

    /** The doubt about its progress grows by this many m/s, and by this part of the ground that it loses by braking. */
    private static final double DOUBT = 0.5;

    private static final double BRAKING_DOUBT = 0.12;

    private final Opponent opponent;
    private final Prediction prediction;
    private final @Nullable RightOfWay rightOfWay;
    private final Track track;
    private final Line line;
    private final SideBySideLines lines;
    private final Body body;
    private final double ownS;
    private final double closing;
    private final int side;
    private final double apart;
    private final double slope;
    private final double[] ahead = new double[STEPS + 1];
    private final double[] offset = new double[STEPS + 1];
    private final double[] speed = new double[STEPS + 1];
    private final double[] doubt = new double[STEPS + 1];

    /** The side that it has of a third car which it is level with; zero if there is none. */
    private int sideOfThird;

    /** Whether it, or our car, is already racing a third one in the next lane. */
    private boolean crowded;

    /** Whether a third car is close enough to it, or to ours, to be affected by what they do. */
    private boolean inPack;

    private Rival(Opponent opponent, Situation now, RoadPoint own, Setup setup, SideBySideLines lines) {
        this.opponent = opponent;
        this.lines = lines;
        track = setup.track();
        line = setup.line();
        body = setup.car().body();
        prediction = now.prediction(opponent, track);
        rightOfWay = now.orders().towards(opponent.id()).orElse(null);
        ownS = own.s();
        var likeliest = prediction.likeliest();
        double time = now.car().time();
        var first = likeliest.at(time);
        // A prediction may be some cycles old, so it is moved to where the opponent is seen now, and starts as it is
        // seen to move.
        var place = track.toRoad(opponent.x(), opponent.y(), first.s());
        boolean rolls = first.speed() > UNDER_WAY;
        double faster = rolls ? opponent.speed() - first.speed() : 0;
        double braking = rolls
                ? Math.min(
                        0, opponent.acceleration() - (likeliest.at(time + STEP).speed() - first.speed()) / STEP)
                : 0;
        double gained = 0;
        for (int k = 0; k <= STEPS; k++) {
            var point = likeliest.at(time + k * STEP);
            double error =
                    (faster + braking * Math.min(k, 1) * STEP) / (1 + k * k * STEP * STEP / (SETTLING * SETTLING));
            ahead[k] = Math.max(
                    k == 0 ? Double.NEGATIVE_INFINITY : ahead[k - 1],
                    track.ahead(ownS, place.s()) + point.s() - first.s() + gained);
            offset[k] = place.d() + point.d() - first.d();
            speed[k] = Math.max(0, point.speed() + error);
            gained += STEP * error;
            doubt[k] = k == 0 ? 0 : doubt[k - 1] + STEP * (DOUBT + BRAKING_DOUBT * Math.max(0, speed[0] - speed[k]));
        }
        double heading = track.heading(place.s());
        double sideways = opponent.vy() * Math.cos(heading) - opponent.vx() * Math.sin(heading);
        slope = sideways * (1 - track.curvature(place.s()) * place.d()) / Math.max(speed[0], UNDER_WAY);
        closing = Math.signum(ahead[0]) * (now.car().speed() - speed[0]);
        double aside = place.d() - carried(own.d(), 0, ahead[0], now.car().speed());
        side = aside > 0 ? 1 : -1;
        apart = Math.abs(aside);
    }

    /** All the opponents of a cycle, in order along the road. */
    @SuppressWarnings("ReferenceEquality") // each rival is one object
    public static List<Rival> allOf(Situation now, RoadPoint own, Setup setup, SideBySideLines lines) {
        var rivals = new ArrayList<Rival>(now.opponents().size());
        for (var opponent : now.opponents()) {
            rivals.add(new Rival(opponent, now, own, setup, lines));
        }
        rivals.sort(Comparator.comparingDouble(Rival::ahead));
        for (int i = 1; i < rivals.size(); i++) {
            var rear = rivals.get(i - 1);
            var front = rivals.get(i);
            if (!rear.isAtRest()
                    && !front.isAtRest()
                    && rear.meetsWithin(front.ahead() - rear.ahead(), rear.speed() - front.speed())
                    && Math.abs(front.offset() - rear.offsetAt(front.ahead())) > rear.body.width()) {
                front.sideOfThird = front.offset() > rear.offsetAt(front.ahead()) ? 1 : -1;
                rear.sideOfThird = -front.sideOfThird;
            }
        }
        for (var rival : rivals) {
            for (var third : rivals) {
                rival.crowded |= third != rival && rival.isCrowdedBy(third);
                rival.inPack |= third != rival
                        && Math.min(Math.abs(third.ahead()), Math.abs(third.ahead() - rival.ahead()))
                                < rival.body.length() + PACK * rival.speed();
            }
        }
        return rivals;
    }

    private boolean isCrowdedBy(Rival third) {
        boolean beside = Math.abs(third.ahead() - ahead[0]) < body.length() + STRIKING * speed[0]
                && Math.abs(third.offset() - offsetAt(third.ahead())) > body.width();
        return third.isRacing() && (beside || (third.isNearlyLevel() && third.apart > body.width()));
    }

    public int id() {
        return opponent.id();
    }

    /** Whether it is quick enough to be raced, and not only steered round. */
    public boolean isRacing() {
        return speed[0] > RACING;
    }

    public Opponent opponent() {
        return opponent;
    }

    public Prediction prediction() {
        return prediction;
    }

    public Optional<RightOfWay> rightOfWay() {
        return Optional.ofNullable(rightOfWay);
    }

    /** From centre to centre, now. */
    public double ahead() {
        return ahead[0];
    }

    /** Its d now. */
    public double offset() {
        return offset[0];
    }

    /** Its speed now, in m/s. */
    public double speed() {
        return speed[0];
    }

    public boolean isAtRest() {
        return speed[0] < AT_REST;
    }

    /** 1 if it is to the left of our path, and −1 if it is to the right. */
    public int side() {
        return side;
    }

    /** The track's s at a distance from our car. */
    public double place(double distance) {
        return track.wrap(ownS + distance);
    }

    public double aheadAt(double time) {
        return read(ahead, time) + Math.max(0, time - STEPS * STEP) * speed[STEPS];
    }

    public double speedAt(double time) {
        return read(speed, time);
    }

    /** By how many metres {@link #aheadAt} may be wrong. */
    public double doubtAt(double time) {
        return read(doubt, time);
    }

    /** Its d where it passes a distance, if our car does not disturb it. */
    public double offsetAt(double distance) {
        return sideOfThird == 0 ? predictedOffset(distance) : offsetLeavingRoom(distance, sideOfThird);
    }

    /**
     * Its d where it passes a distance, if it keeps to one side of another car. From the race line it goes to that side's
     * line of the {@link SideBySideLines}; from anywhere else it goes on as predicted, as far as that leaves room.
     */
    public double offsetLeavingRoom(double distance, int itsSide) {
        var own = lines.on(itsSide);
        double from = place(ahead[0]);
        double s = place(distance);
        double pace = Math.max(speed[0], UNDER_WAY);
        double time = Math.max(0, distance - ahead[0]) / pace;
        double aside = offset[0] - own.offset().at(from);
        double drift = pace * (slope - own.rate().at(from));
        double settled = time * time / (time * time + SETTLING * SETTLING);
        double onLine = own.offset().at(s) + (1 - settled) * (aside + drift * DRIFTING * time / (DRIFTING + time));
        double weight = following(Math.min(Math.abs(aside), Math.abs(offset[0] - line.offset(from))), speed[0]);
        double d = weight * onLine + (1 - weight) * predictedOffset(distance);
        // What it lacks of the room now, it needs time to give.
        double lacking = (lines.leavingRoom(itsSide, from, offset[0]) - offset[0]) * (1 - settled);
        return keptOnRoad(lines.leavingRoom(itsSide, s, d + lacking) - lacking, s);
    }

    /** Whether our car and this one overlap along the road, or are about to. */
    public boolean isNearlyLevel() {
        return meetsWithin(Math.abs(ahead[0]), closing);
    }

    /** Whether it is behind, has no right to room, and can still stay behind. */
    public boolean mustKeepClear() {
        return (rightOfWay == null || rightOfWay.room() == 0) && ahead[0] < 0 && isGapEnough();
    }

    /** Whether our car is racing it in another lane, alongside or so close behind that it may get there. */
    public boolean isInNextLane() {
        return isRacing()
                && apart > body.width()
                && (isNearlyLevel() || (ahead[0] > 0 && ahead[0] < body.length() + STRIKING * speed[0]));
    }

    /** Whether our car may draw alongside it. It does not make three abreast into a turn, as long as it can stay behind. */
    public boolean mayBePassed() {
        return (rightOfWay == null || rightOfWay.mayPass()) && !(crowded && !isFlatOut() && canBeStayedBehind());
    }

    /** Whether it is racing, ours is behind it, and gentle braking would keep it there. */
    public boolean canBeStayedBehind() {
        return isRacing() && ahead[0] > 0 && isGapEnough();
    }

    private boolean isGapEnough() {
        return Math.abs(ahead[0]) - body.length() > Math.max(0, closing) * closing / (2 * STAYING_BEHIND);
    }

    /** Whether it has to leave our car room, as the cars stand now. */
    public boolean owesRoom() {
        double overlap = body.length() - ahead[0];
        boolean byRule = (rightOfWay == null || !rightOfWay.decided())
                ? overlap > neededOverlap()
                : overlap > 0 && rightOfWay.owner() != RightOfWay.Owner.THEIRS;
        return speed[0] > UNDER_WAY && (byRule || overlap > DEEP_OVERLAP * body.length() || isLeavingRoom());
    }

    /**
     * Whether it will have to leave room if our car is so far ahead of it at a time, from centre to centre. That takes the
     * overlap before its braking point, or being level after it. Nobody is counted on to make room for a third car abreast.
     */
    public boolean willOweRoom(double lead, double time) {
        double sure = lead - doubtAt(time) / 2;
        if (sure < (isFlatOut() ? NEARLY_LEVEL : neededOverlap()) - body.length()
                || sideOfThird != 0
                || speedAt(time) < UNDER_WAY) {
            return false;
        }
        if (rightOfWay == null
                || sure > NEARLY_LEVEL
                || (rightOfWay.decided() && rightOfWay.owner() == RightOfWay.Owner.SHARED)) {
            return true;
        }
        double travelled = aheadAt(time) - ahead[0];
        double from = ownS + ahead[0];
        var turn = rightOfWay.turn();
        return travelled > track.wrap(turn.exit() - from)
                || (!rightOfWay.decided() && travelled < track.wrap(turn.brakingPoint() - from));
    }

    /**
     * Whether it is seen to leave room that it does not owe: it keeps to its side of our car, away from the race line. Where
     * it will not brake, keeping to its side is enough, since our car has the grip to drop back should it close in.
     */
    private boolean isLeavingRoom() {
        double from = place(ahead[0]);
        boolean offLine = isNearlyLevel() && side * (offset[0] - line.offset(from)) > ON_LINE / 2;
        return apart > body.width()
                && side * (slope - lines.on(side).rate().at(from)) * speed[0] > -STEADY
                && (offLine || (isFlatOut() && ahead[0] < body.length()))
                && side * (offset[0] - lines.on(side).offset().at(from)) > -ON_LINE;
    }

    /** Whether ours is on its tail, with no third car near. */
    public boolean isDuel() {
        return !inPack && ahead[0] < body.length() + STRIKING * speed[0];
    }

    /** Whether it is about to brake for a turn, or is doing so. */
    public boolean brakesHard() {
        return speed[0] - speedAt(2) > 2 * LIFT;
    }

    /** Whether it is fast, and will hardly slow within the prediction. */
    public boolean isFlatOut() {
        return speed[STEPS] > speed[0] - LIFT && speed[STEPS / 2] > speed[0] - LIFT && speed[0] > FAST;
    }

    /** How far our nose has to be past its tail for a right to room, in metres. */
    double neededOverlap() {
        return rightOfWay == null ? USUAL_OVERLAP * body.length() : rightOfWay.overlap();
    }

    /** The d at one distance of a car that has {@code d} at another, and follows the race line or else the road. */
    public double carried(double d, double from, double to, double itsSpeed) {
        double start = ownS + from;
        double end = ownS + to;
        double weight = following(Math.abs(d - line.offset(start)), itsSpeed);
        return d + weight * (line.offset(end) - line.offset(start));
    }

    /** A d that keeps its outline on the road at an s, unless it is outside already. */
    public double keptOnRoad(double d, double s) {
        double half = body.width() / 2;
        double from = ownS + ahead[0];
        return Maths.clamp(
                d,
                Math.min(half, offset[0] + track.rightWidth(from)) - track.rightWidth(s),
                track.leftWidth(s) - Math.min(half, track.leftWidth(from) - offset[0]));
    }

    private double predictedOffset(double distance) {
        if (distance <= ahead[0] || distance >= ahead[STEPS]) {
            int end = distance <= ahead[0] ? 0 : STEPS;
            double d = carried(offset[end], ahead[end], distance, speed[end]);
            return speed[end] < AT_REST ? d : keptOnRoad(d, ownS + distance);
        }
        int k = 0;
        while (ahead[k + 1] < distance) {
            k++;
        }
        // The race line bends between the points, and most cars bend with it.
        double before = offset[k] - line.offset(ownS + ahead[k]);
        double after = offset[k + 1] - line.offset(ownS + ahead[k + 1]);
        return line.offset(ownS + distance)
                + before
                + (after - before) * (distance - ahead[k]) / (ahead[k + 1] - ahead[k]);
    }

    private boolean meetsWithin(double distance, double closingSpeed) {
        return distance < body.length() + NEARLY_LEVEL + ANTICIPATION * Math.max(0, closingSpeed);
    }

    /** From 0 to 1: how much a car follows a line that it is so far from. */
    private static double following(double distance, double itsSpeed) {
        return Maths.clamp((OFF_LINE - distance) / (OFF_LINE - ON_LINE), 0, 1) * Math.min(1, itsSpeed / UNDER_WAY);
    }

    private static double read(double[] values, double time) {
        double steps = Math.min(time / STEP, STEPS);
        int k = Math.min((int) steps, STEPS - 1);
        return values[k] + (steps - k) * (values[k + 1] - values[k]);
    }
}
