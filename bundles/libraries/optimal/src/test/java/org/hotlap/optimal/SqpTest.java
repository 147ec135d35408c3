package org.hotlap.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** A point in the plane that is to get as far as it can along (3, 4) in ten steps, each within the unit disc. */
class SqpTest {
    private static final int STAGES = 10;

    private final Formulation stage = new Formulation();
    private final Formulation.State x = stage.state(1);
    private final Formulation.State y = stage.state(1);

    SqpTest() {
        var dx = stage.input().term();
        var dy = stage.input().term();
        // Implicit and not linear, but with the plain solution Δx = dx.
        var miss = x.change().minus(dx);
        stage.require(miss.plus(miss.sin().times(0.5)));
        stage.require(y.change().minus(dy));
        stage.withinDisc(dx, dy, 100);
        stage.minimise(dx.times(-3).minus(dy.times(4)));
    }

    @Test
    void aDiscBendsEachStepTowardsTheReward() {
        assertThat(solved()).containsExactly(new double[] {6, 8}, within(1e-2));
    }

    @Test
    void aLimitThatWasFarAwayIsStillKept() {
        stage.limit(y.to().minus(6), 100);
        assertThat(solved()).containsExactly(new double[] {8, 6}, within(1e-2));
    }

    @Test
    void aLimitIsBrokenWhereThatCostsLessThanItGains() {
        // Each unit of dy above zero now nets 4 − 1, as much as one of dx.
        stage.limit(y.change(), 1);
        assertThat(solved()).containsExactly(new double[] {Math.sqrt(50), Math.sqrt(50)}, within(1e-2));
    }

    @Test
    void aGuessWithNaNFailsAndLeavesNothingBehind() {
        var problem = stage.problem();
        var sqp = new Sqp(problem, STAGES, Sqp.Effort.CONVERGENCE);
        var bad = problem.trajectory(STAGES);
        bad.states()[4][0] = Double.NaN;
        var good = problem.trajectory(STAGES);

        assertThat(sqp.solve(bad)).isEqualTo(Solver.Status.FAILED);
        assertThat(sqp.solve(good)).isEqualTo(Solver.Status.CONVERGED);
        assertThat(good.states()[STAGES]).containsExactly(new double[] {6, 8}, within(1e-2));
    }

    @Test
    void solvingAllocatesNothing() {
        var problem = stage.problem();
        var sqp = new Sqp(problem, STAGES, Sqp.Effort.REAL_TIME);
        var trajectory = problem.trajectory(STAGES);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        sqp.solve(trajectory);
        int solves = 5000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < solves; i++) {
            sqp.solve(trajectory);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(solves);
    }

    private double[] solved() {
        var problem = stage.problem();
        var trajectory = problem.trajectory(STAGES);
        assertThat(new Sqp(problem, STAGES, Sqp.Effort.CONVERGENCE).solve(trajectory))
                .isEqualTo(Solver.Status.CONVERGED);
        return trajectory.states()[STAGES];
    }
}
