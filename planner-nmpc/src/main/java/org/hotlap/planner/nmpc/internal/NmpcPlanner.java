package org.hotlap.planner.nmpc.internal;

import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.car.dynamics.SlipObserver;
import org.hotlap.optimal.Assessment;
import org.hotlap.optimal.Solver;
import org.hotlap.optimal.Trajectory;
import org.jspecify.annotations.Nullable;

/** Improves the last solution by one solve a cycle, and near an opponent now and then tries the other way round it. */
final class NmpcPlanner implements Planner {
    /** Solves in a cycle that starts from nothing, that takes a long step, and that tries another side. */
    private static final int COLD_ROUNDS = 8;

    private static final int WARM_ROUNDS = 3;
    private static final int OPTION_ROUNDS = 3;

    /** Further solves, should the last have taken a step that left the dynamics. */
    private static final int RECOVERY_ROUNDS = 4;

    /** Another side is tried every so many cycles, and two in each cycle while the plan pays this much penalty. */
    private static final int OPTION_PERIOD = 8;

    private static final double HIGH_PENALTY = 60;
    private static final int OPTIONS_AT_HIGH_PENALTY = 2;

    /** Another side must be better by this many metres, so that a near tie does not make the car weave. */
    private static final double HYSTERESIS = 0.3;

    /** The cycles that a plan is given to find its way round an opponent that it runs into. */
    private static final int COLLIDING_CYCLES = 2;

    /** A trajectory with a larger error in its dynamics is not one that the car could drive. */
    private static final double MAX_DEFECT = 1.5;

    /** How long the last good plan may stand in for failed solves, in seconds. */
    private static final double LONGEST_FAILURE = 0.5;

    /** A plan that starts and ends below this speed in m/s gets nowhere. */
    private static final double STANDING = 1.5;

    private final PlanningModel model;
    private final SlipObserver observer = new SlipObserver();
    private final BrakingObserver braking = new BrakingObserver();
    private final Solver solver;
    private final Display display;
    private final WarmStart warmStart;
    private final RoadAhead road;
    private final Restrictions restrictions;
    private final TrafficConstraints traffic;
    private final PlanWriter writer;
    private final Assessment assessment;
    private final Trajectory solution;
    private final Trajectory guess;
    private final Trajectory challenger;
    private @Nullable Plan lastGood;
    private double solvedAt = Double.NEGATIVE_INFINITY;
    private boolean failed;
    private int cycle;
    private int cyclesAtRest;
    private int optionsTried;
    private int collidingCycles;

    NmpcPlanner(PlanningModel model, Solver solver, Setup setup, Settings settings) {
        this.model = model;
        this.solver = solver;
        display = setup.display();
        warmStart = new WarmStart(model);
        road = new RoadAhead(model, braking);
        restrictions = new Restrictions(model);
        traffic = new TrafficConstraints(model, setup, settings);
        writer = new PlanWriter(model);
        assessment = new Assessment(model.racing().problem);
        solution = model.trajectory();
        guess = model.trajectory();
        challenger = model.trajectory();
    }

    @Override
    public Plan plan(Situation now) {
        double time = now.car().time();
        model.follow(now);
        double s = model.trackS(model.s(solution, 0));
        observer.update(model.envelope().model(), now.car(), 0, now.gripMap().expectedAt(s));
        braking.update(now, model.envelope());
        guess.copyFrom(solution);
        boolean warm = warmStart.prepare(guess, failed ? Double.POSITIVE_INFINITY : time - solvedAt, now);
        traffic.observe(now, guess);
        failed = !improve(guess, now, null, warm ? WARM_ROUNDS : COLD_ROUNDS);
        display.value("nmpc_failed", failed ? 1 : 0);
        if (failed) {
            return restOfLastGood(time);
        }
        tryOtherSides(
                now,
                assessment.penalty() > HIGH_PENALTY ? OPTIONS_AT_HIGH_PENALTY : ++cycle % OPTION_PERIOD == 0 ? 1 : 0);
        if (++cyclesAtRest % OPTION_PERIOD == 0) {
            tryPullingAway(now);
        }
        cyclesAtRest =
                model.speed(guess, 0) < STANDING && model.speed(guess, guess.stages()) < STANDING ? cyclesAtRest : 0;
        traffic.remember(guess);
        giveUpBlockedPass();
        solution.copyFrom(guess);
        solvedAt = time;

        lastGood = writer.write(solution, time).withPushToPass(traffic.tactic().pushToPass());
        return lastGood;
    }

    /** Poses the problem around a trajectory and solves it, until it settles. Returns whether the result is usable. */
    private boolean improve(
            Trajectory trajectory, Situation now, TrafficConstraints.@Nullable Option option, int rounds) {
        int most = option == null ? rounds + RECOVERY_ROUNDS : rounds;
        for (int round = 0; round < rounds || (round < most && !isDrivable(trajectory)); round++) {
            road.pose(trajectory, now, observer.rear(), traffic.inFile());
            restrictions.pose(trajectory, now, traffic);
            traffic.pose(trajectory, option, round == 0);
            var status = solver.solve(trajectory);
            if (status == Solver.Status.FAILED || !trajectory.isFinite()) {
                return false;
            }
            if (status == Solver.Status.CONVERGED) {
                break;
            }
        }
        return isDrivable(trajectory);
    }

    private boolean isDrivable(Trajectory trajectory) {
        return assessment.of(trajectory).defect() < MAX_DEFECT && Double.isFinite(assessment.cost());
    }

    private void tryOtherSides(Situation now, int count) {
        double cost = assessment.cost();
        var options = count == 0 ? List.<TrafficConstraints.Option>of() : traffic.alternatives(guess);
        for (int i = 0; i < Math.min(count, options.size()); i++) {
            var option = options.get(optionsTried++ % options.size());
            challenger.copyFrom(guess);
            if (improve(challenger, now, option, OPTION_ROUNDS)
                    && assessment.cost() < cost - HYSTERESIS + traffic.preference(option)
                    && traffic.stayingBehind(challenger).isEmpty()) {
                guess.copyFrom(challenger);
                traffic.choose(option);
                cost = assessment.cost();
            }
        }
    }

    private void tryPullingAway(Situation now) {
        double cost = assessment.of(guess).cost();
        challenger.copyFrom(guess);
        warmStart.pullAway(challenger);
        if (improve(challenger, now, null, COLD_ROUNDS) && assessment.cost() < cost - HYSTERESIS) {
            guess.copyFrom(challenger);
        }
    }

    /** Contact has a finite price, so a plan can settle on driving through a gap that is not there. */
    private void giveUpBlockedPass() {
        var stayingBehind = traffic.stayingBehind(guess);
        collidingCycles = stayingBehind.isPresent() ? collidingCycles + 1 : 0;
        if (collidingCycles > COLLIDING_CYCLES) {
            stayingBehind.ifPresent(traffic::choose);
        }
    }

    /** The host answers the exception by handing over to the slot's fallback. */
    private Plan restOfLastGood(double time) {
        if (lastGood == null || time - solvedAt > LONGEST_FAILURE) {
            throw new IllegalStateException(
                    lastGood == null
                            ? "the solver found no first plan"
                            : "the solver has found no plan for " + LONGEST_FAILURE + " s");
        }
        var path = lastGood.path();
        int first = 0;
        while (first + 2 < path.size() && path.get(first + 1).time() <= time) {
            first++;
        }
        return new Plan(path.subList(first, path.size()), lastGood.inputs());
    }
}
