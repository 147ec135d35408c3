package org.hotlap.car;

/** The slipstream of Kalaria et al.: drag falls by up to a fifth in a wake 65 m long and 4.7 m wide. */
public final class Draft {
    /** How far behind a car its wake ends, in metres. */
    public static final double LENGTH = 65;

    /** How far to the side it reaches, in metres. */
    public static final double HALF_WIDTH = 2.4;

    /** The speed at which the wake has its full strength, in m/s. */
    private static final double FULL_SPEED = 82.7;

    /** What is left of the drag where the wake is strongest. */
    private static final double LEAST_DRAG = 0.805;

    private Draft() {}

    /** How strong the wake is that leaves this much of the drag, from 0 to 1. */
    public static double strength(double dragFactor) {
        return Math.min(1, (1 - dragFactor) / (1 - LEAST_DRAG));
    }

    /**
     * What is left of the drag behind a car.
     *
     * @param behind from centre to centre, in metres
     * @param aside from the middle of the wake, in metres
     */
    public static double dragFactor(double speed, double behind, double aside) {
        double beta = LEAST_DRAG + 0.003 * behind + 0.0825 * Math.abs(aside);
        return behind <= 0 || beta >= 1 ? 1 : 1 + (speed < FULL_SPEED ? speed * (1 / FULL_SPEED) : 1) * (beta - 1);
    }
}
