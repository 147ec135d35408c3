package org.hotlap.planner.candidates.internal;

import org.hotlap.api.Settings;
import org.hotlap.api.driving.Situation;
import org.hotlap.planner.candidates.internal.manoeuvres.Candidate;
import org.hotlap.planner.candidates.internal.manoeuvres.PlanningContext;

/**
 * A car tucked in behind an equal one can never pass it: it loses the tow as soon as it pulls out. So through a long
 * turn it follows at a distance, and uses that room to gather speed on the way out.
 */
final class RunUp {
    /** It is taken above this speed in m/s, where the lateral acceleration here and ahead is above this in m/s². */
    private static final double DRAFTING_SPEED = 65;

    private static final double TURNING = 7;

    /** It is taken on a car whose speed is within this many m/s of ours, by being this much slower than it. */
    private static final double EQUAL = 2.5;

    private static final double DROPPING_BACK = 1.3;

    /** The car lifts for that and does not brake: it asks for no more than this many m/s less than it has. */
    private static final double EASING = 0.25;

    /** The longest that dropping back lasts, in seconds. */
    private static final double LONGEST = 15;

    private final PlanningContext context;
    private final double distance;
    private final double period;
    private double began = Double.NEGATIVE_INFINITY;
    private double lastStraight;

    RunUp(PlanningContext context, Settings settings) {
        this.context = context;
        distance = settings.get(CandidateStrategy.RUN_UP);
        period = settings.get(CandidateStrategy.ATTACK_PERIOD);
    }

    /** The chosen candidate, or the same at the speed that opens the distance. */
    Candidate applyTo(Candidate chosen, Situation now) {
        double time = now.car().time();
        double speed = now.car().speed();
        if (Math.min(Math.abs(now.car().ay()), speed * speed * context.turnAhead()) < TURNING) {
            lastStraight = time;
            return chosen;
        }
        if (speed < DRAFTING_SPEED
                || !chosen.manoeuvre().lane().isRaceLine()
                || !now.orders().mayPass()) {
            return chosen;
        }
        // A car with a tow of its own is as quick as ours, and a fight would only let those further ahead get away.
        var target = context.tow(chosen)
                .filter(tow ->
                        tow.leadsTheField() && tow.distance() < distance && Math.abs(tow.speed() - speed) < EQUAL);
        if (target.isPresent() && lastStraight > began + period) {
            began = time;
        }
        return target.filter(tow -> time < began + LONGEST)
                .map(tow -> context.attempt(chosen.manoeuvre(), Math.max(tow.speed() - DROPPING_BACK, speed - EASING)))
                .orElse(chosen);
    }
}
