package org.hotlap.optimal;

/** Improves a trajectory in place, keeping its first state. For one thread at a time. */
public interface Solver {
    /** How a solve ended. */
    enum Status {
        CONVERGED,
        /** The iterations ran out; the trajectory is the last iterate. */
        UNFINISHED,
        /** The trajectory is of no use. */
        FAILED
    }

    Status solve(Trajectory trajectory);
}
