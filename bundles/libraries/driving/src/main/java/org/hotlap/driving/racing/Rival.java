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
import org.hotlap.driving.lanes.SideBySideLines;
import org.jspecify.annotations.Nullable;

/** An opponent as a planner meets it in one cycle: its motion, and how it stands to our car and to others under the rules. */
public final class Rival extends RivalMotion {
    /** A turn is slow if the race line takes it below this speed in m/s. Cars that race there have little choice of path. */
    public static final double SLOW_TURN = 22;

    /** A car is an obstacle, and is not raced, below this speed in m/s. In a slow turn it has to be below this part of the race line's too. */
    static final double RACING = 12;

    private static final double QUEUEING = 0.3;

    /** Cars count as side by side from this many seconds before they overlap, or within this many metres of it. */
    private static final double ANTICIPATION = 0.7;

    private static final double NEARLY_LEVEL = 1;

    /** Without a rule, room is owed from this overlap, in car lengths. */
    private static final double USUAL_OVERLAP = 0.5;

    /** From this overlap, dropping back is the greater danger, whatever the rules say. */
    private static final double DEEP_OVERLAP = 0.4;

    /** A car can stay behind by braking this many m/s² more than the one ahead. */
    private static final double STAYING_BEHIND = 4;

    /** Cars within this many seconds of each other form a pack. */
    private static final double PACK = 0.5;

    /** The race line takes a hairpin at less than this many m/s. */
    private static final double HAIRPIN = 18;

    /** A car can be outbraked from this many seconds behind. */
    private static final double STRIKING = 0.4;

    private final Opponent opponent;
    private final Prediction prediction;
    private final @Nullable RightOfWay rightOfWay;
    private final Track track;
    private final Line line;
    private final Body body;
    private final double closing;
    private final int side;
    private final double apart;

    /** The side that it has of a third car which it is level with; zero if there is none. */
    private int sideOfThird;

    /** Whether it, or our car, is already racing a third one in the next lane. */
    private boolean crowded;

    /** Whether a third car is close enough to it, or to ours, to be affected by what they do. */
    private boolean inPack;

    private Rival(
            Opponent opponent,
            Prediction prediction,
            Situation now,
            RoadPoint own,
            Setup setup,
            SideBySideLines lines) {
        super(opponent, prediction.likeliest(), now.car().time(), own.s(), setup, lines);
        this.opponent = opponent;
        this.prediction = prediction;
        track = setup.track();
        line = setup.line();
        body = setup.car().body();
        rightOfWay = now.orders().towards(opponent.id()).orElse(null);
        closing = Math.signum(ahead()) * (now.car().speed() - speed());
        double aside = offset() - carried(own.d(), 0, ahead(), now.car().speed());
        side = aside > 0 ? 1 : -1;
        apart = Math.abs(aside);
    }

    /** All the opponents of a cycle, in order along the road. */
    @SuppressWarnings("ReferenceEquality") // each rival is one object
    public static List<Rival> allOf(Situation now, RoadPoint own, Setup setup, SideBySideLines lines) {
        var rivals = new ArrayList<Rival>(now.opponents().size());
        for (var opponent : now.opponents()) {
            rivals.add(new Rival(opponent, now.prediction(opponent, setup.track()), now, own, setup, lines));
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
        boolean beside = Math.abs(third.ahead() - ahead()) < body.length() + STRIKING * speed()
                && Math.abs(third.offset() - offsetAt(third.ahead())) > body.width();
        return third.isRacing() && (beside || (third.isNearlyLevel() && third.apart > body.width()));
    }

    public int id() {
        return opponent.id();
    }

    /** Whether it is quick enough to be raced, and not only steered round. */
    public boolean isRacing() {
        return speed() > Math.min(RACING, QUEUEING * line.speed(place(ahead())));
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

    /** 1 if it is to the left of our path, and −1 if it is to the right. */
    public int side() {
        return side;
    }

    /** Its d where it passes a distance, if our car does not disturb it. */
    public double offsetAt(double distance) {
        return sideOfThird == 0 ? predictedOffset(distance) : offsetLeavingRoom(distance, sideOfThird);
    }

    /** Whether our car and this one overlap along the road, or are about to. */
    public boolean isNearlyLevel() {
        return meetsWithin(Math.abs(ahead()), closing);
    }

    /** Whether it is behind, has no right to room, and can still stay behind. */
    public boolean mustKeepClear() {
        return (rightOfWay == null || rightOfWay.room() == 0) && ahead() < 0 && isGapEnough();
    }

    /** Whether our car is racing it in another lane, alongside or so close behind that it may get there. */
    public boolean isInNextLane() {
        return isRacing()
                && apart > body.width()
                && (isNearlyLevel() || (ahead() > 0 && ahead() < body.length() + STRIKING * speed()));
    }

    /**
     * Whether our car may draw alongside it. As long as it can stay behind, it makes no third abreast into a turn, and no
     * second in a pack that is coming to a hairpin or a chicane. Two abreast are at the steering lock there, and bring the
     * pack to rest.
     */
    public boolean mayBePassed() {
        boolean noRoom = (crowded && !isFlatOut()) || (inPack && slowestTurn() < HAIRPIN);
        return (rightOfWay == null || rightOfWay.mayPass()) && !(noRoom && canBeStayedBehind());
    }

    /** Whether it is racing, ours is behind it, and gentle braking would keep it there. */
    public boolean canBeStayedBehind() {
        return isRacing() && ahead() > 0 && isGapEnough();
    }

    private boolean isGapEnough() {
        return Math.abs(ahead()) - body.length() > Math.max(0, closing) * closing / (2 * STAYING_BEHIND);
    }

    /** Whether it has to leave our car room, as the cars stand now. */
    public boolean owesRoom() {
        double overlap = body.length() - ahead();
        boolean byRule = (rightOfWay == null || !rightOfWay.decided())
                ? overlap > neededOverlap()
                : overlap > 0 && rightOfWay.owner() != RightOfWay.Owner.THEIRS;
        return speed() > UNDER_WAY && (byRule || overlap > DEEP_OVERLAP * body.length() || isLeavingRoom());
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
        double travelled = aheadAt(time) - ahead();
        double from = place(ahead());
        var turn = rightOfWay.turn();
        return travelled > track.wrap(turn.exit() - from)
                || (!rightOfWay.decided() && travelled < track.wrap(turn.brakingPoint() - from));
    }

    /**
     * Whether it is seen to leave room that it does not owe: it keeps to its side of our car, away from the race line. Where
     * it will not brake, keeping to its side is enough, since our car has the grip to drop back should it close in.
     */
    private boolean isLeavingRoom() {
        return apart > body.width()
                && keepsTo(side)
                && ((isNearlyLevel() && isOffLine(side)) || (isFlatOut() && ahead() < body.length()));
    }

    /** Whether ours is on its tail, with no third car near. */
    public boolean isDuel() {
        return !inPack && ahead() < body.length() + STRIKING * speed();
    }

    /** How far our nose has to be past its tail for a right to room, in metres. */
    double neededOverlap() {
        return rightOfWay == null ? USUAL_OVERLAP * body.length() : rightOfWay.overlap();
    }

    private boolean meetsWithin(double distance, double closingSpeed) {
        return distance < body.length() + NEARLY_LEVEL + ANTICIPATION * Math.max(0, closingSpeed);
    }
}
