package org.hotlap.planner.lanes.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.Display;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.driving.lanes.Lane;
import org.hotlap.driving.manoeuvres.Candidate;
import org.hotlap.driving.manoeuvres.Manoeuvre;
import org.hotlap.driving.manoeuvres.PlanningContext;

/**
 * The planner of Saba et al. The car maintains its lane, trails a car that blocks it, and merges to another lane only
 * for a reason and when that is safe. A merge once begun is finished, unless it turns unsafe.
 */
final class LanePlanner implements Planner {
    /** The peak force of a merge, and of those that avoid danger, as multiples of what the spare grip affords in comfort. */
    private static final double GENTLE = 1.3;

    private static final double URGENT = 3.2;
    private static final double DESPERATE = 7;
    /** No merge is quicker than this in seconds, or has more jerk than this in m/s³, which the steering cannot follow. */
    private static final double LEAST_MERGE = 0.8;

    private static final double MOST_JERK = 80;
    /** Past this risk in seconds the lane is given up, for one whose risk is at most a part of it. */
    private static final double ALARMING = 0.3;

    private static final double SAFER = 0.6;
    /** Up to this risk, a car that is alone and a little too fast for its lane still has its best chance on it. */
    private static final double HOPELESS = 20;
    /** The travel time that it may cost to go back to the race line, in seconds. */
    private static final double HOMING_COST = 0.02;
    /** A car that costs this many seconds of travel is reason to merge again at once. */
    private static final double HELD_UP = 0.25;
    /** What each metre of a merge, and each metre from the race line, counts for in seconds. */
    private static final double DETOUR = 0.004;

    private final PlanningContext context;
    private final List<Lane> bank;
    private final Display display;
    private final double passGain;
    private final double dwell;
    private Optional<Lane> kept = Optional.empty();
    private double mergingAt = Double.NEGATIVE_INFINITY;

    LanePlanner(Setup setup, Settings settings) {
        context = new PlanningContext(setup, settings);
        bank = context.lanes();
        display = setup.display();
        passGain = settings.get(LanesStrategy.PASS_GAIN);
        dwell = settings.get(LanesStrategy.DWELL);
    }

    @Override
    public Plan plan(Situation now) {
        context.look(now);
        var current =
                context.attempt(context.driven().orElseGet(() -> merge(kept.orElseGet(this::nearestLane), GENTLE)));
        var chosen = context.committed().isPresent()
                ? current
                : choose(current, now.car().time() - mergingAt >= dwell);
        kept = Optional.of(chosen.manoeuvre().lane());
        if (!chosen.manoeuvre().settled()) {
            mergingAt = now.car().time();
        }
        display.value("trailing", chosen.slowed() ? 1 : 0);
        display.value("merging", chosen.manoeuvre().settled() ? 0 : 1);
        return context.drive(chosen);
    }

    /** The lane that is kept is Maintain while it is free, and Trail while a car blocks it. Any other is a Safe Merge. */
    private Candidate choose(Candidate current, boolean rested) {
        var lane = current.manoeuvre().lane();
        if (current.risk() > (current.clear() ? HOPELESS : ALARMING)) {
            return evade(current);
        }
        if (!context.lanes().contains(lane)) {
            return quickest(current, Double.POSITIVE_INFINITY).orElse(current);
        }
        if (rested && !lane.isRaceLine() && context.lanes().contains(context.raceLine())) {
            var home = context.attempt(merge(context.raceLine(), GENTLE));
            if (home.safe() && (home.clear() || home.travelTime() < current.travelTime() + HOMING_COST)) {
                return home;
            }
        }
        if (current.slowed() && (rested || current.travelTime() - current.freeTime() > HELD_UP)) {
            return quickest(current, current.travelTime() - passGain).orElse(current);
        }
        return current;
    }

    /** The best of the safe merges to other lanes, among those with no more than a travel time. */
    private Optional<Candidate> quickest(Candidate current, double latest) {
        var safe = new ArrayList<Candidate>();
        for (var lane : context.lanes()) {
            if (!lane.equals(current.manoeuvre().lane())) {
                context.attemptBy(merge(lane, GENTLE), latest)
                        .filter(candidate -> candidate.risk() <= current.risk() || candidate.safe())
                        .ifPresent(safe::add);
            }
        }
        return safe.stream().min(Comparator.comparingDouble(this::cost));
    }

    /** The car stays outside the orders' band only if nothing inside it is safe. */
    private Candidate evade(Candidate current) {
        var best = cheapestWith(context.lanes());
        if (best.risk() > ALARMING) {
            best = cheapestWith(context.lanesOnTheWay());
        }
        return best.risk() < SAFER * current.risk() ? best : current;
    }

    /** The best of all attempts, once gentle and urgent merges to these lanes are among them. */
    private Candidate cheapestWith(List<Lane> lanes) {
        for (var lane : lanes) {
            context.attempt(merge(lane, GENTLE));
            context.attempt(merge(lane, URGENT));
            context.attempt(merge(lane, DESPERATE));
        }
        return Collections.min(context.attempts(), Comparator.comparingDouble(this::cost));
    }

    private double cost(Candidate candidate) {
        double detour = Math.abs(candidate
                        .manoeuvre()
                        .shift()
                        .offsetAt(candidate.manoeuvre().travelled()))
                + context.offLine(candidate.manoeuvre());
        return candidate.travelTime() + candidate.risk() + DETOUR * detour;
    }

    /** The one that the car can be on soonest. */
    private Lane nearestLane() {
        return Collections.min(
                bank,
                Comparator.comparingDouble(lane -> merge(lane, GENTLE).shift().length()));
    }

    private Manoeuvre merge(Lane lane, double urgency) {
        return context.shiftTo(
                lane,
                from -> MinimumJerk.within(
                        urgency * from.force(),
                        quickestMerge(from.offset()) * from.speed(),
                        from.offset(),
                        from.rate()));
    }

    /** The quintic's jerk peaks at 60 d / T³. */
    private static double quickestMerge(double offset) {
        return Math.max(LEAST_MERGE, Math.cbrt(60 * Math.abs(offset) / MOST_JERK));
    }
}
