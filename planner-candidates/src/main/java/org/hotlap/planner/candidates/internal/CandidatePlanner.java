package org.hotlap.planner.candidates.internal;

import java.util.Collections;
import java.util.Comparator;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.planner.candidates.internal.manoeuvres.Candidate;
import org.hotlap.planner.candidates.internal.manoeuvres.Manoeuvre;
import org.hotlap.planner.candidates.internal.manoeuvres.PlanningContext;

/** The planner of Hartmann, Shiller and Azaria: shifts to lanes and to the race line, of which it drives the cheapest. */
final class CandidatePlanner implements Planner {
    /** Past this risk in seconds, shifts with more force are tried too. */
    private static final double HIGH_RISK = 0.5;

    /** Multiples of the usual force. A turn leaves little for a shift towards its inside, but much for one away from it. */
    private static final double URGENT = 2.5;

    private static final double EMERGENCY = 6;

    /** With this part of the force, a shift from the inside meets the race line only at the apex. */
    private static final double LATE_APEX = 0.25;

    /** Past this risk, the car waits outside the band that it is ordered into. */
    private static final double WORTH_WAITING = 0.1;

    /** Up to this risk, a car that is a little too fast for the race line still has its best chance on it. */
    private static final double MOST_LINE_RISK = 20;

    /** Every shift is drawn out by this many seconds, so that a small one is soft. */
    private static final double SLACK = 0.2;

    /** What each metre between a lane and the race line costs, in seconds. */
    private static final double OFF_LINE = 0.002;

    /** The part of the reward for keeping a manoeuvre that never decays. */
    private static final double LASTING = 0.2;

    /** Beyond this many seconds, further time lost counts ever less. */
    private static final double MUCH_TIME = 0.4;

    /** With no risk about, each lane is tried once in so many cycles. */
    private static final int TURNS = 3;

    /**
     * What an attack on the inside is worth, in seconds. And what leaving the line costs if no pass will come of it:
     * within the horizon it seems to gain, but the car has to fall in behind later.
     */
    private static final double ATTACK_REWARD = 0.18;

    private static final double FUTILE = 0.2;

    private final PlanningContext context;

    private final double lineReward;
    private final double keepReward;
    private final double keepTime;
    private Lane kept;
    private int choices;

    private double keptSince = Double.NEGATIVE_INFINITY;

    /** Of the manoeuvre being driven: it falls from 1 to 0. */
    private double freshness;

    /** The travel time in this cycle below which no gain is believed. */
    private double quickest;

    CandidatePlanner(Setup setup, Settings settings) {
        context = new PlanningContext(setup, settings);
        lineReward = settings.get(CandidateStrategy.LINE_REWARD);
        keepReward = settings.get(CandidateStrategy.KEEP_REWARD);
        keepTime = settings.get(CandidateStrategy.KEEP_TIME);

        kept = context.raceLine();
    }

    @Override
    public Plan plan(Situation now) {
        context.look(now);
        double time = now.car().time();
        freshness = Math.max(0, 1 - (time - keptSince) / keepTime);
        var best = context.committed().map(context::attempt).orElseGet(this::choose);

        if (!isKept(best.manoeuvre().lane())) {
            kept = best.manoeuvre().lane();
            keptSince = time;
        }
        return context.drive(best.manoeuvre().lane().isRaceLine() ? context.heldBack(best) : best);
    }

    private Candidate choose() {
        var lanes = context.lanes();
        var first = context.attempt(onto(lanes.get(0)));
        boolean onLine = lanes.get(0).isRaceLine();
        // The race line is the quickest way round the lap, whatever a lane gains within the horizon.
        if (onLine
                && first.clear()
                && (isKept(lanes.get(0)) ? first.risk() < MOST_LINE_RISK : first.safe() && !context.isRacing())) {
            return first;
        }
        // Within the horizon a lane can seem quicker than the race line, so no gain is believed beyond the free race
        // line's time, unless getting there would cost more than going on as we are.
        var others = lanes.subList(1, lanes.size());
        for (var lane : others) {
            if (isKept(lane) || !onLine) {
                context.attempt(onto(lane));
            }
        }
        var sideBySide = context.sideBySideLines();
        for (var lane : sideBySide) {
            if (isKept(lane)) {
                context.attempt(onto(lane));
            }
        }
        quickest = context.attempts().stream()
                .mapToDouble(Candidate::freeTime)
                .min()
                .orElseThrow();
        var best = Collections.min(context.attempts(), Comparator.comparingDouble(this::cost));
        // With only time at stake, the lines and the lanes take turns.
        int turn = choices++;
        for (int i = 0; i < sideBySide.size(); i++) {
            if (!isKept(sideBySide.get(i)) && (!best.safe() || (turn + i) % 2 == 0)) {
                best = cheaper(best, shiftTo(sideBySide.get(i), 1));
            }
        }
        if (context.isRacing() && onLine) {
            best = cheaper(best, shiftTo(lanes.get(0), LATE_APEX));
        }
        int stride = best.safe() ? TURNS : 1;
        boolean triesLanes = onLine && !context.isNearSlowTurn();
        for (int i = turn % stride; triesLanes && i < others.size(); i += stride) {
            best = isKept(others.get(i)) ? best : cheaper(best, shiftTo(others.get(i), 1));
        }
        if (!onLine && best.risk() > WORTH_WAITING) {
            for (var lane : context.lanesOnTheWay()) {
                best = safer(best, onto(lane));
            }
        }
        return evade(evade(best, URGENT), EMERGENCY);
    }

    private Candidate evade(Candidate chosen, double urgency) {
        var best = chosen;
        if (best.risk() > HIGH_RISK && best.obstructed()) {
            for (var lane : context.sideBySideLines()) {
                best = cheaper(best, shiftTo(lane, urgency));
            }
            for (var lane : context.lanes()) {
                best = cheaper(best, shiftTo(lane, urgency));
            }
            for (var lane : context.lanesOnTheWay()) {
                best = safer(best, shiftTo(lane, urgency));
            }
        }
        return best;
    }

    /** A lane that the orders do not allow is taken only for safety, never for time. */
    private Candidate safer(Candidate best, Manoeuvre rival) {
        var candidate = context.attempt(rival);
        return candidate.risk() < best.risk() - WORTH_WAITING / 2 ? candidate : best;
    }

    private Manoeuvre onto(Lane lane) {
        return context.driven().filter(driven -> isKept(lane)).orElseGet(() -> shiftTo(lane, 1));
    }

    private Manoeuvre shiftTo(Lane lane, double urgency) {
        return context.shiftTo(
                lane,
                from -> BangBang.within(urgency * from.force(), SLACK * from.speed(), from.offset(), from.rate()));
    }

    /** The rival is worked out only for as long as it can still win. */
    private Candidate cheaper(Candidate best, Manoeuvre rival) {
        double least = cost(best);
        double mayLose = least + reward(rival) + (context.tactic().attackSide() == 0 ? 0 : ATTACK_REWARD);
        return mayLose <= 0
                ? best
                : context.attemptBy(rival, quickest + MUCH_TIME * Math.expm1(mayLose / MUCH_TIME))
                        .filter(candidate -> cost(candidate) < least)
                        .orElse(best);
    }

    /** With no candidate free, risk outweighs the rest. */
    private double cost(Candidate candidate) {
        // However much time is at stake, it is never worth a real risk.
        double lost = MUCH_TIME * Math.log1p(Math.max(0, candidate.travelTime() - quickest) / MUCH_TIME);
        return lost
                - reward(candidate.manoeuvre())
                + switch (candidate.prospect()) {
                    case INSIDE -> -ATTACK_REWARD;
                    case OUTSIDE -> -ATTACK_REWARD * 2 / 3;
                    case OPEN -> 0;
                    case FUTILE -> FUTILE;
                }
                + candidate.risk();
    }

    /** What nearness to the race line and continuity are worth, in seconds. */
    private double reward(Manoeuvre manoeuvre) {
        double nearness = manoeuvre.lane().isRaceLine()
                ? lineReward
                : -OFF_LINE * context.offLine(manoeuvre) - context.detour(manoeuvre.lane());
        return nearness + (manoeuvre.travelled() > 0 ? keepReward * (LASTING + (1 - LASTING) * freshness) : 0);
    }

    private boolean isKept(Lane lane) {
        return lane.equals(kept);
    }
}
