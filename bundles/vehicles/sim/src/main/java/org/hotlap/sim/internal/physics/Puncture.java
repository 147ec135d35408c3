package org.hotlap.sim.internal.physics;

import org.hotlap.api.driving.Tick;

/** A slow leak in the right rear tyre, which carries most in a left turn. The figures are plausible, not measured. */
final class Puncture {
    /** The time constant with which the air escapes, in seconds. */
    private static final double LEAKING = 40;

    /** The part of its grip that a flat tyre has lost. The loss grows with the square of the air that is missing. */
    private static final double FLAT_LOSS = 0.6;

    private double inflation = 1;

    /** Lets the air out for one tick. */
    void leak() {
        inflation -= inflation * Tick.PERIOD / LEAKING;
    }

    /** The tyre's pressure, as a part of a sound one's. */
    double inflation() {
        return inflation;
    }

    /** Its grip, likewise. */
    double grip() {
        return 1 - FLAT_LOSS * (1 - inflation) * (1 - inflation);
    }
}
