package org.hotlap.safety;

import org.hotlap.api.driving.Tick;

/** Finds the force in one direction that the wheels can just take. */
final class ForceCap {
    /** When a wheel begins to slip, this part of the force is kept. */
    private static final double KEPT = 0.94;

    /**
     * While it slips, so much more is released for each unit of excess slip, up to this part. A tyre that slides has only half
     * of its peak force, and its wheel turns again only under less than that.
     */
    private static final double RELEASE = 5;

    private static final double MOST_RELEASE = 0.85;

    /** The slip's rate is smoothed over this many seconds. */
    private static final double SMOOTHING = 0.04;

    /** It is foreseen from this much below the limit. Further down, the slip only grows with the force. */
    private static final double NEAR = 1.4 * WheelSlipControl.SLIP_MARGIN;

    /** The rates in 1/s at which the cap falls while the slip grows, and rises once it has gripped. */
    private static final double FALLING = 0.4;

    private static final double RISING = 0.15;
    /** The inner wheel regains its load as a turn opens, so the cap rises by this part for each m/s² less of it. */
    private static final double OPENING = 0.08;

    /** In newtons. A wheel that slips under less force has another cause, such as a faulty sensor. */
    private static final double LEAST_FORCE = 800;

    /** For so many ticks after a release the force is still building up, and says nothing of what the wheels can take. */
    private static final int REAPPLYING = 10;

    /** The cap is lifted after so many ticks without slip. */
    private static final int MEMORY = 150;

    private final double foresight;
    private double cap = Double.POSITIVE_INFINITY;
    private int ticksSinceSlip = MEMORY;
    private double lastExcess = Double.NaN;
    private double growth;
    private double leastLateral;

    ForceCap(double foresight) {
        this.foresight = foresight;
    }

    double step(double acting, double excessNow, double lateral) {
        growth += Double.isNaN(lastExcess) ? 0 : (excessNow - lastExcess - growth * Tick.PERIOD) / SMOOTHING;
        lastExcess = excessNow;
        double excessSlip = excessNow + (excessNow > -NEAR ? foresight * growth : 0);
        if (excessSlip > 0 && (acting > LEAST_FORCE || ticksSinceSlip == 0)) {
            cap = Math.max(
                    LEAST_FORCE,
                    ticksSinceSlip == 0
                            ? cap * (1 - (growth > 0 ? FALLING * Tick.PERIOD : 0))
                            : ticksSinceSlip < REAPPLYING ? cap : KEPT * Math.min(cap, acting));
            ticksSinceSlip = 0;
            leastLateral = lateral;
            return cap * (1 - Math.min(MOST_RELEASE, RELEASE * excessSlip));
        }
        ticksSinceSlip = Math.min(ticksSinceSlip + 1, MEMORY);
        double opened = Math.max(0, leastLateral - lateral);
        leastLateral -= opened;
        cap = ticksSinceSlip < MEMORY ? cap * (1 + RISING * Tick.PERIOD + OPENING * opened) : Double.POSITIVE_INFINITY;
        return cap;
    }
}
