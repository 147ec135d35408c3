package org.hotlap.driving.racing;

/**
 * Dropping back from a car to make room for a run-up.
 *
 * @param lasting until the car is to go flat out again, in seconds
 * @param closing how much faster than the other ours is now, in m/s
 * @param runUp the gap to open, from tail to nose in metres
 */
public record HoldBack(Rival rival, double lasting, double closing, double gap, double runUp) {
    /** It is at most this many m/s slower than the other, and works off an error in the gap at this rate in 1/s. */
    private static final double DROPPING_BACK = 2;

    private static final double GAIN = 0.5;

    /** It slows by no more than this many m/s² beyond what the other does, which lifting gives. */
    private static final double LIFTING = 1.5;

    /** In m/s, so many seconds from now. */
    public double speedLimit(double time) {
        return time > lasting + PassModel.STEP
                ? Double.POSITIVE_INFINITY
                : rival.speedAt(time) + closing(closing, gap, runUp, time + PassModel.STEP / 2);
    }

    /** The closing speed after a time. */
    static double closing(double now, double gap, double runUp, double time) {
        return Math.max(now - LIFTING * time, Math.max(-DROPPING_BACK, GAIN * (gap - runUp)));
    }
}
