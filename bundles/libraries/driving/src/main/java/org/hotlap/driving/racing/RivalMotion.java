package org.hotlap.driving.racing;

import org.hotlap.api.Setup;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.driving.lanes.SideBySideLines;

/**
 * How an opponent is expected to move, seen from our car in one cycle: as predicted, or leaving room for a car beside it.
 * Distances are metres of s from our car, and times are seconds from now.
 */
public sealed class RivalMotion permits Rival {
    private static final int STEPS = 20;
    private static final double STEP = 0.25;

    /** Below the first speed in m/s it is at rest, and from the second it steers along the road. */
    private static final double AT_REST = 1;

    static final double UNDER_WAY = 6;

    /** Up to the first distance from a line a car follows it, and from the second not at all. In metres. */
    private static final double ON_LINE = 1;

    private static final double OFF_LINE = 2.2;

    /** The time constants with which its offset from a line and its drift across it die away, in seconds. */
    private static final double SETTLING = 1.5;

    private static final double DRIFTING = 0.6;

    /** A car that moves across its line by less than this many m/s keeps to it. */
    private static final double STEADY = 0.7;

    /** A car is flat out above the first speed if it will lose less than the second, in m/s. */
    private static final double FAST = 55;

    private static final double LIFT = 6;

    /** A car brakes hard if it loses this many m/s² over the next so many seconds. */
    private static final double HARD_BRAKING = 6;

    private static final double BRAKING_TIME = 2;

    /** The doubt about its progress grows by this many m/s, and by this part of the ground that it loses by braking. */
    private static final double DOUBT = 0.5;

    private static final double BRAKING_DOUBT = 0.12;

    private final Track track;
    private final Line line;
    private final SideBySideLines lines;
    private final double width;
    private final double ownS;
    private final double slope;
    private final double[] ahead = new double[STEPS + 1];
    private final double[] offset = new double[STEPS + 1];
    private final double[] speed = new double[STEPS + 1];
    private final double[] doubt = new double[STEPS + 1];

    RivalMotion(
            Opponent opponent, PredictedPath likeliest, double time, double ownS, Setup setup, SideBySideLines lines) {
        this.ownS = ownS;
        this.lines = lines;
        track = setup.track();
        line = setup.line();
        width = setup.car().body().width();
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

    /** Whether it is about to brake for a turn, or is doing so. */
    public boolean brakesHard() {
        return speed[0] - speedAt(BRAKING_TIME) > HARD_BRAKING * BRAKING_TIME;
    }

    /** The race line's least speed on the road that it is expected to cover, in m/s. */
    double slowestTurn() {
        double least = Double.POSITIVE_INFINITY;
        for (double distance : ahead) {
            least = Math.min(least, line.speed(ownS + distance));
        }
        return least;
    }

    /** Whether it is fast, and will hardly slow within the prediction. */
    public boolean isFlatOut() {
        return speed[STEPS] > speed[0] - LIFT && speed[STEPS / 2] > speed[0] - LIFT && speed[0] > FAST;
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

    /** The d at one distance of a car that has {@code d} at another, and follows the race line or else the road. */
    public double carried(double d, double from, double to, double itsSpeed) {
        double start = ownS + from;
        double end = ownS + to;
        double weight = following(Math.abs(d - line.offset(start)), itsSpeed);
        return d + weight * (line.offset(end) - line.offset(start));
    }

    /** A d that keeps its outline on the road at an s, unless it is outside already. */
    public double keptOnRoad(double d, double s) {
        double half = width / 2;
        double from = ownS + ahead[0];
        return Maths.clamp(
                d,
                Math.min(half, offset[0] + track.rightWidth(from)) - track.rightWidth(s),
                track.leftWidth(s) - Math.min(half, track.leftWidth(from) - offset[0]));
    }

    /** Whether it keeps to one side's line of the {@link SideBySideLines}, or further over, and is not leaving it. */
    boolean keepsTo(int side) {
        double s = place(ahead[0]);
        return side * (slope - lines.on(side).rate().at(s)) * speed[0] > -STEADY
                && side * (offset[0] - lines.on(side).offset().at(s)) > -ON_LINE;
    }

    /** Whether it is clearly to one side of the race line. */
    boolean isOffLine(int side) {
        return side * (offset[0] - line.offset(place(ahead[0]))) > ON_LINE / 2;
    }

    /** Its d where it passes a distance, as the predictor has it. */
    double predictedOffset(double distance) {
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
