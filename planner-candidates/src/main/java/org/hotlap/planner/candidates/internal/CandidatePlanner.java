package org.hotlap.planner.candidates.internal;

import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.manoeuvres.Candidate;
import org.hotlap.driving.manoeuvres.Manoeuvre;
import org.hotlap.driving.manoeuvres.Outlook;

/** The planner of Hartmann, Shiller and Azaria: shifts to lanes and to the race line, of which it drives the cheapest. */
final class CandidatePlanner implements Planner {
    /** Past this risk in seconds, shifts with {@link #URGENCY} times the force are tried too. */
    private static final double ALARMING = 0.5;

    private static final double URGENCY = 2.5;

    /** Up to this risk, a car that is a little too fast for the race line still has its best chance on it. */
    private static final double HOPELESS = 20;

    /** Every shift is drawn out by this many seconds, so that a small one is soft. */
    private static final double SLACK = 0.2;

    /** What each metre between a lane and the race line costs, in seconds. */
    private static final double OFF_LINE = 0.002;

    /** The part of the reward for keeping a manoeuvre that never decays. */
    private static final double LASTING = 0.2;

    /** Beyond this many seconds, further time lost counts ever less. */
    private static final double MUCH_TIME = 0.4;

    private final Outlook outlook;
    private final RunUp runUp;
    private final double lineReward;
    private final double keepReward;
    private final double keepTime;
    private Lane kept;
    private double keptSince = Double.NEGATIVE_INFINITY;

    CandidatePlanner(Setup setup, Settings settings) {
        outlook = new Outlook(setup, settings);
        lineReward = settings.get(CandidateStrategy.LINE_REWARD);
        keepReward = settings.get(CandidateStrategy.KEEP_REWARD);
        keepTime = settings.get(CandidateStrategy.KEEP_TIME);
        runUp = new RunUp(outlook, settings);
        kept = outlook.raceLine();
    }

    @Override
    public Plan plan(Situation now) {
        outlook.look(now);
        var best = choose(Math.max(0, 1 - (now.car().time() - keptSince) / keepTime));
        if (!isKept(best.manoeuvre().lane())) {
            kept = best.manoeuvre().lane();
            keptSince = now.car().time();
        }
        return outlook.drive(runUp.applyTo(best, now));
    }

    /** The freshness of the manoeuvre being driven falls from 1 to 0. */
    private Candidate choose(double freshness) {
        for (var lane : outlook.lanes()) {
            var candidate = outlook.attempt(
                    outlook.driven().filter(driven -> isKept(lane)).orElseGet(() -> shiftTo(lane, 1)));
            // The race line is the quickest way round the lap, whatever a lane gains within the horizon.
            if (lane.isRaceLine() && isKept(lane) && candidate.clear() && candidate.risk() < HOPELESS) {
                return candidate;
            }
        }
        var best = cheapest(freshness);
        if (best.risk() <= ALARMING) {
            return best;
        }
        outlook.lanes().forEach(lane -> outlook.attempt(shiftTo(lane, URGENCY)));
        return cheapest(freshness);
    }

    private Manoeuvre shiftTo(Lane lane, double urgency) {
        return outlook.shiftTo(
                lane,
                from -> BangBang.within(urgency * from.force(), SLACK * from.speed(), from.offset(), from.rate()));
    }

    private Candidate cheapest(double freshness) {
        var first = outlook.attempts().get(0);
        double quickest = yardstick();
        var best = first;
        double least = Double.POSITIVE_INFINITY;
        for (var candidate : outlook.attempts()) {
            double cost = cost(candidate, quickest, freshness);
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    /**
     * The travel time below which no gain is believed, since within the horizon a lane can seem quicker than the race
     * line. It is that of the free race line, unless getting there would cost more than going on as we are.
     */
    private double yardstick() {
        double quickest = Double.POSITIVE_INFINITY;
        for (var candidate : outlook.attempts()) {
            var lane = candidate.manoeuvre().lane();
            if (lane.isRaceLine() || isKept(lane) || !outlook.lanes().get(0).isRaceLine()) {
                quickest = Math.min(quickest, candidate.freeTime());
            }
        }
        return quickest;
    }

    /** Cost = travel time − nearness to the race line − continuity. With none free, risk outweighs all three. */
    private double cost(Candidate candidate, double quickest, double freshness) {
        var manoeuvre = candidate.manoeuvre();
        double nearness = manoeuvre.lane().isRaceLine()
                ? lineReward
                : -OFF_LINE * outlook.offLine(candidate) - outlook.detour(manoeuvre.lane());
        double continuity = manoeuvre.travelled() > 0 ? keepReward * (LASTING + (1 - LASTING) * freshness) : 0;
        // However much time is at stake, it is never worth a real risk.
        double lost = MUCH_TIME * Math.log1p(Math.max(0, candidate.travelTime() - quickest) / MUCH_TIME);
        return lost - nearness - continuity + candidate.risk();
    }

    private boolean isKept(Lane lane) {
        return lane.equals(kept);
    }
}
