package org.hotlap.planner.candidates.internal.manoeuvres;

/** What one opponent is expected to do: its path at the window's stations, and its progress over time. */
final class OpponentForecast {
    static final int STEPS = 20;

    /** In seconds. Past the last step the opponent keeps its speed. */
    static final double STEP = 0.2;

    private static final double PER_SECOND = 1 / STEP;

    /** The d of its centre where it passes each station. */
    final double[] d = new double[Horizon.STATIONS];

    /** In metres of s from where our car is now, at each step. */
    final double[] ahead = new double[STEPS + 1];

    final double[] speed = new double[STEPS + 1];

    /** Its d now, and how fast that grows, in m/s. */
    double aside;

    double sideways;

    /** From centre to centre, the distances at which the two outlines may touch, its uncertainty included. */
    double touchAlong;

    double touchAcross;

    /** Whether it counts as being in front, so that our car is the one to give way. */
    boolean leads;

    /** Whether our car stays behind it for a slow turn, in whichever lane. */
    boolean queued;

    double aheadAt(double time) {
        int k = Math.min((int) (time * PER_SECOND), STEPS - 1);
        return ahead[k] + (time * PER_SECOND - k) * (ahead[k + 1] - ahead[k]);
    }

    double speedAt(double time) {
        int k = Math.min((int) (time * PER_SECOND), STEPS - 1);
        return speed[k] + Math.min(time * PER_SECOND - k, 1) * (speed[k + 1] - speed[k]);
    }
}
