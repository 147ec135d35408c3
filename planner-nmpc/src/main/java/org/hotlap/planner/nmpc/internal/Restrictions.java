package org.hotlap.planner.nmpc.internal;

import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.optimal.Trajectory;
import org.hotlap.optimal.racing.LineFrame;

/**
 * Turns orders into bounds on each stage. A bound that the car is outside of starts at the car and closes in, so a new
 * order is met smoothly.
 */
final class Restrictions {
    /** In m/s², as far as the grip allows: down to a speed limit, and towards a place to stop. */
    private static final double SLOWING = 9;

    private static final double STOPPING = 5;

    /** In m/s²: into a band, and back from a car that is closer than ordered. */
    private static final double MERGING = 2.5;

    private static final double DROPPING_BACK = 2;

    /** A place to stop that is less than this far behind has been overshot, and is not a lap ahead. In metres. */
    private static final double OVERSHOT = 100;

    /** A car that slows below this speed in m/s may be about to stop. */
    private static final double CRAWLING = 16;

    /** A line with this part of the race line's speed is within what the optimiser keeps in hand. */
    private static final double NO_SLOWER = 0.985;

    private static final double UNBOUNDED = 1000;

    private final PlanningModel model;
    private final RacingProblem racing;
    private final LineFrame frame;

    Restrictions(PlanningModel model) {
        this.model = model;
        racing = model.racing();
        frame = model.frame();
    }

    void pose(Trajectory guess, Situation now, TrafficConstraints traffic) {
        var orders = now.orders();
        double stop = stop(orders, model.s(guess, 0));
        double reached = model.s(guess, 0);
        for (int k = 0; k < guess.stages(); k++) {
            double dt = model.horizon().duration(k);
            double time = model.horizon().time(k + 1) - model.horizon().time(1);
            double approach = Math.sqrt(2 * STOPPING * Math.max(0, stop - reached));
            reached += dt * Math.min(approach, model.speed(guess, k));
            double limit = Math.max(Math.min(orders.speedLimit(), approach), model.speed(guess, 0) - SLOWING * time);
            limitSpeed(guess, k, k == 0 ? limit : Math.min(limit, racingLimit(guess, k + 1, traffic)));

            double farthest = Math.min(stop, model.s(guess, k + 1) + UNBOUNDED);
            for (var rival : traffic.rivals()) {
                if ((!orders.mayPass() || traffic.staysBehind(rival))
                        && !rival.isAtRest()
                        && rival.s(0) > model.s(guess, 0)) {
                    farthest = Math.min(
                            farthest,
                            behind(
                                    rival,
                                    guess,
                                    k + 1,
                                    Math.max(
                                            traffic.gap(orders, rival, k + 1),
                                            isComingToRest(rival, guess) ? Encounter.TURNING_ROOM : 0)));
                } else if (isComingToRest(rival, guess)) {
                    farthest = Math.min(farthest, behind(rival, guess, k + 1, Encounter.TURNING_ROOM));
                }
            }
            guess.parameters()[k][racing.farthest.index()] = farthest;
            keepToBand(guess, k, traffic.tactic().band());
        }
    }

    /** The speed at a node that opens a run-up, or that lets the car keep its side of another. */
    private double racingLimit(Trajectory guess, int node, TrafficConstraints traffic) {
        double time = model.horizon().time(node) - model.horizon().time(1);
        double s = model.s(guess, node);
        double part = traffic.besideAnother(model.trackS(s));
        return Math.min(
                traffic.tactic().speedLimit(time),
                part < NO_SLOWER ? part * model.ceiling().at(s) : Double.POSITIVE_INFINITY);
    }

    /** Whether a car that ours is following closely is about to stop, so that ours needs the room to steer round it. */
    private boolean isComingToRest(OpponentPath rival, Trajectory guess) {
        double ahead = rival.s(0) - model.s(guess, 0);
        return !rival.isAtRest()
                && rival.speed(0) < CRAWLING
                && rival.speed(guess.stages()) < rival.speed(0) - 1
                && ahead > model.car().body().length()
                && Math.abs(rival.n(0) - model.n(guess, 0))
                        < model.car().body().width() + model.settings().sideGap();
    }

    private double stop(Orders orders, double s) {
        if (orders.stopAt().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double stop = frame.nearest(frame.fromTrack(orders.stopAt().getAsDouble()), s);
        return stop < s - OVERSHOT ? stop + frame.length() : Math.max(stop, s);
    }

    /** The last stage must also end slowly enough for the turns beyond the horizon. */
    private void limitSpeed(Trajectory guess, int k, double limit) {
        double s = model.s(guess, k + 1);

        double ceiling = model.ceiling().at(s);
        boolean forTurns = k == guess.stages() - 1 && ceiling < limit;
        guess.parameters()[k][racing.forTurns.index()] = forTurns ? 1 : 0;
        if (forTurns) {
            double reach = (s - model.s(guess, k)) / 2 + 1;
            double rise = (model.ceiling().at(s + reach) - model.ceiling().at(s - reach)) / (2 * reach);
            racing.topSpeed.set(guess.parameters()[k], s, ceiling, Math.min(0, rise));
        } else {
            racing.topSpeed.set(guess.parameters()[k], s, Math.min(limit, UNBOUNDED), 0);
        }
    }

    private double behind(OpponentPath rival, Trajectory guess, int node, double gap) {
        double time = model.horizon().time(node);
        double wanted = model.car().body().length() + gap;
        double present = rival.s(0) - model.s(guess, 0);
        double headway = node == guess.stages() ? RacingProblem.END_HEADWAY * rival.speed(node) : 0;
        return rival.s(node) + headway - Math.min(wanted, present + DROPPING_BACK * time * time / 2);
    }

    private void keepToBand(Trajectory guess, int k, Orders.Band band) {
        double time = model.horizon().time(k + 1);
        double merged = MERGING * time * time / 2;
        double now = model.s(guess, 0);
        double s = model.s(guess, k + 1);
        double overLeft = Math.max(0, model.n(guess, 0) - across(now, band.left()) - merged);
        double overRight = Math.max(0, across(now, band.right()) - model.n(guess, 0) - merged);
        var parameters = guess.parameters()[k];
        parameters[racing.bandLeft.index()] = band.left() >= 1 ? UNBOUNDED : across(s, band.left()) + overLeft;
        parameters[racing.bandRight.index()] = band.right() <= 0 ? -UNBOUNDED : across(s, band.right()) - overRight;
    }

    private double across(double s, double part) {
        return frame.right(s) + part * (frame.left(s) - frame.right(s));
    }
}
