package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.Arrays;

/** An opponent's speeds over the last moments. */
final class SpeedHistory {
    /** How far back it reaches, in seconds. */
    static final double LENGTH = 0.6;

    private static final double STEP = 0.04;

    /** The newest is first. */
    private final double[] speeds = new double[(int) Math.round(LENGTH / STEP) + 2];

    private double newestAt = Double.NEGATIVE_INFINITY;

    /** Any time that was missed is taken to have had the same speed. */
    void add(double time, double speed) {
        int steps = (int) Math.min(speeds.length, Math.rint((time - newestAt) / STEP));
        System.arraycopy(speeds, 0, speeds, steps, speeds.length - steps);
        Arrays.fill(speeds, 0, steps, speed);
        newestAt = steps > 0 ? time : newestAt;
    }

    /** In m/s, up to {@link #LENGTH} seconds before the newest. */
    double ago(double seconds) {
        double steps = seconds / STEP;
        int i = (int) steps;
        return speeds[i] + (steps - i) * (speeds[i + 1] - speeds[i]);
    }
}
