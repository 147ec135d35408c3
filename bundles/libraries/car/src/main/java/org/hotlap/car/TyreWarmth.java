package org.hotlap.car;

/** How grip depends on the tyres' temperature. These are plausible figures for a slick, not measured ones. */
public final class TyreWarmth {
    /** The temperature of a tyre that has not run, in °C. */
    public static final double COLD = 20;

    /** The temperature from which a tyre has all its grip, in °C. */
    public static final double WORKING = 60;

    private static final double COLD_GRIP = 0.7;

    private TyreWarmth() {}

    /** The grip as a part of a warm tyre's. */
    public static double grip(double temperature) {
        return COLD_GRIP + (1 - COLD_GRIP) * Maths.clamp((temperature - COLD) / (WORKING - COLD), 0, 1);
    }
}
