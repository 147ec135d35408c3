package org.hotlap.planner.nmpc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.api.Settings;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.itests.Trials;
import org.hotlap.optimal.Assessment;
import org.hotlap.optimal.IpoptSolver;
import org.hotlap.optimal.Problem;
import org.hotlap.optimal.Solver;
import org.hotlap.optimal.Sqp;
import org.hotlap.sim.Start;
import org.junit.jupiter.api.Test;

/** The two solvers on the same recorded situations. */
class NmpcSolversTrial {
    private static final double TOLERANCE = 1e-3;

    @Test
    void sqpRunToConvergenceReachesIpoptsCostWithFeasiblePlans() {
        var situations = new RecordedProblems(Trials.size(20, 200)).situations;
        var problem = situations.get(0).problem();
        int stages = situations.get(0).guess().stages();
        var sqp = new Sqp(problem, stages, Sqp.Effort.CONVERGENCE);
        var ipopt = ipopt(problem, stages);
        var gaps = new ArrayList<Double>();
        int close = 0;
        int strict = 0;
        for (var posed : situations) {
            var ours = posed.freshGuess();
            var theirs = posed.freshGuess();
            assertThat(sqp.solve(ours)).as(posed.run()).isNotEqualTo(Solver.Status.FAILED);
            assertThat(ipopt.solve(theirs)).as(posed.run()).isEqualTo(Solver.Status.CONVERGED);
            var found = new Assessment(problem).of(ours);
            var best = new Assessment(problem).of(theirs);

            assertThat(found.defect()).as("dynamics, %s", posed.run()).isLessThan(TOLERANCE);
            // A car can start inside a margin, and then no plan keeps it at once.
            assertThat(found.excess()).as("constraints, %s", posed.run()).isLessThan(best.excess() + 10 * TOLERANCE);
            strict += found.excess() < TOLERANCE ? 1 : 0;
            close += found.cost() - best.cost() <= 0.01 * Math.abs(best.cost()) ? 1 : 0;
            gaps.add(found.cost() - best.cost());
        }
        Collections.sort(gaps);
        System.out.printf(
                Locale.ROOT,
                "%d situations: %d within 1%%, %d break no margin; cost above IPOPT's: median %.4f m, most %.4f m%n",
                situations.size(),
                close,
                strict,
                gaps.get(gaps.size() / 2),
                gaps.get(gaps.size() - 1));
        assertThat(situations).hasSize(Trials.size(20, 200));
        assertThat((double) close).isGreaterThanOrEqualTo(0.95 * situations.size());
        assertThat(gaps.get(gaps.size() / 2)).as("median gap in metres").isLessThan(0.02);
    }

    @Test
    void ipoptDrivesIntoATurnAsSqpDoes() {
        var setup = NmpcFixture.setup("lvms", 1);
        var model = PlanningModel.of(setup, NmpcSettings.of(Settings.DEFAULTS));
        var places = new ArrayList<RoadPoint>();
        for (var solver : List.of(
                NmpcPlannerStrategy.solver(model),
                ipopt(model.racing().problem, model.horizon().stages()))) {
            var fixture = new NmpcFixture(setup, 1, Start.FLYING, 1);
            fixture.seat(new NmpcPlanner(model, solver, setup, Settings.DEFAULTS), new NmpcControllerStrategy());
            fixture.drive(5);
            places.add(fixture.simulation.truth(0).place());
        }
        assertThat(places.get(1).s()).isCloseTo(places.get(0).s(), within(0.5)).isGreaterThan(300);
        assertThat(places.get(1).d()).isCloseTo(places.get(0).d(), within(0.3));
    }

    private static Solver ipopt(Problem problem, int stages) {
        try {
            return IpoptSolver.open(problem, stages, Map.of("max_iter", 500, "tol", 1e-6));
        } catch (MissingLibraryException e) {
            return abort(e.getMessage());
        }
    }
}
