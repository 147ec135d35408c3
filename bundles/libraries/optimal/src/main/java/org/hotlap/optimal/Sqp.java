package org.hotlap.optimal;

import java.util.stream.DoubleStream;

/**
 * Sequential quadratic programming with a damped Gauss-Newton Hessian. Each subproblem is solved along the stages by
 * Riccati recursion, from the multipliers of the last. Nothing is allocated after construction.
 */
public final class Sqp implements Solver {
    private static final double DAMPING = 0.1;
    private static final double LEAST_DAMPING = 1e-3;
    private static final double DAMPING_RISE = 4;
    private static final double DAMPING_FALL = 0.6;

    /** No state changes by more than this multiple of its scale in one step. */
    private static final double LONGEST_STEP = 3;

    /** A step that takes back more than this part of the one before it has overshot. */
    private static final double REVERSAL = 0.3;

    /**
     * When to stop.
     *
     * @param step the largest change of a state, in units of its scale, that counts as converged
     * @param barrier how closely each subproblem is solved: about the cost that each active constraint adds
     */
    public record Effort(int iterations, double step, double barrier) {
        /** The real-time iteration: one step from the last solution. */
        public static final Effort REAL_TIME = new Effort(1, 0.5, 2e-3);

        /** To a local optimum. */
        public static final Effort CONVERGENCE = new Effort(100, 2e-3, 1e-5);
    }

    private final Problem problem;
    private final Effort effort;
    private final Subproblem subproblem;
    private final double[][] lastStep;

    /** A solver for trajectories of so many stages. Every constraint of the problem must have a finite price. */
    public Sqp(Problem problem, int stages, Effort effort) {
        if (DoubleStream.of(problem.prices).anyMatch(Double::isInfinite)) {
            throw new IllegalArgumentException("Sqp needs a finite price on every constraint.");
        }
        this.problem = problem;
        this.effort = effort;
        subproblem = new Subproblem(problem, stages);
        lastStep = new double[stages + 1][problem.states];
    }

    @Override
    public Status solve(Trajectory trajectory) {
        double damping = DAMPING;
        for (int iteration = 0; iteration < effort.iterations(); iteration++) {
            subproblem.linearise(trajectory, damping);
            if (!subproblem.solve(effort.barrier())) {
                return Status.FAILED;
            }
            boolean overshot = iteration > 0 && reverses();
            double size = takeStep(trajectory);
            if (!trajectory.isFinite()) {
                subproblem.reset();
                return Status.FAILED;
            }
            if (size < effort.step()) {
                return Status.CONVERGED;
            }
            damping = Math.max(LEAST_DAMPING, damping * (overshot ? DAMPING_RISE : DAMPING_FALL));
        }
        return Status.UNFINISHED;
    }

    private boolean reverses() {
        double along = 0;
        double last = 0;
        for (int k = 0; k < lastStep.length; k++) {
            for (int i = 0; i < problem.states; i++) {
                along += lastStep[k][i] * subproblem.step[k][problem.inputs + i] / problem.scales[i];
                last += lastStep[k][i] * lastStep[k][i];
            }
        }
        return along < -REVERSAL * last;
    }

    /** Returns the largest change of a state, in units of its scale. */
    private double takeStep(Trajectory trajectory) {
        double size = 0;
        for (int k = 0; k < lastStep.length; k++) {
            for (int i = 0; i < problem.states; i++) {
                lastStep[k][i] = subproblem.step[k][problem.inputs + i] / problem.scales[i];
                size = Math.max(size, Math.abs(lastStep[k][i]));
            }
        }
        double part = Math.min(1, LONGEST_STEP / size);
        for (int k = 0; k < lastStep.length; k++) {
            var step = subproblem.step[k];
            for (int i = 0; k < trajectory.stages() && i < problem.inputs; i++) {
                trajectory.inputs()[k][i] += part * step[i];
            }
            for (int i = 0; i < problem.states; i++) {
                trajectory.states()[k][i] += part * step[problem.inputs + i];
            }
        }
        return size;
    }
}
