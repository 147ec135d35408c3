package org.hotlap.optimal;

import java.util.Map;
import org.hotlap.ipopt.Ipopt;

/** Solves a problem to a local optimum with IPOPT and exact second derivatives. */
public final class IpoptSolver implements Solver {
    private static final int OUT_OF_ITERATIONS = -1;

    private final Ipopt ipopt = Ipopt.load();
    private final Trajectory iterate;
    private final Transcription program;
    private final Map<String, Object> options;

    private IpoptSolver(Problem problem, int stages, boolean closed, Map<String, Object> options) {
        this.options = options;
        iterate = problem.trajectory(stages);
        program = new Transcription(problem, iterate, closed);
    }

    /**
     * For trajectories from a given first state.
     *
     * @param options by IPOPT's names
     * @throws MissingLibraryException if IPOPT is not installed
     */
    public static IpoptSolver open(Problem problem, int stages, Map<String, Object> options) {
        return new IpoptSolver(problem, stages, false, options);
    }

    /** For trajectories that end in their first state, which is then free. */
    public static IpoptSolver closed(Problem problem, int stages, Map<String, Object> options) {
        return new IpoptSolver(problem, stages, true, options);
    }

    @Override
    public Status solve(Trajectory trajectory) {
        iterate.copyFrom(trajectory);
        double[] x = program.guess();
        var result = ipopt.solve(program, x, options);
        program.moveTo(x);
        trajectory.copyFrom(iterate);
        if (!trajectory.isFinite()) {
            return Status.FAILED;
        }
        return result.solved()
                ? Status.CONVERGED
                : result.status() == OUT_OF_ITERATIONS ? Status.UNFINISHED : Status.FAILED;
    }
}
