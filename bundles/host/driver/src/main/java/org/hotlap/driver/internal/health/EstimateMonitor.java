package org.hotlap.driver.internal.health;

import org.hotlap.driver.internal.pipeline.TickData;

/** Warns of what the estimator has found, and of a plan that is beyond the car. */
final class EstimateMonitor {
    private static final double COLD = 0.95;

    /** A constant delay in seconds, and an offset in radians, that are worth a warning. */
    private static final double LATE = 0.045;

    private static final double OFFSET = 0.005;

    /** The grip that was planned on is too much from this multiple of the expected one. */
    private static final double BEYOND = 1.03;

    private static final double HOLD_TIME = 2;

    private final Diagnostics diagnostics;

    EstimateMonitor(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void review(TickData tick) {
        var car = tick.estimate.car();
        warnIf(tick.estimate.warmth() < COLD, "the tyres are cold: driving to the grip that they have");
        warnIf(
                car.steeringDelay().low() > LATE,
                "the steering answers later than the car file says: driving to the learned delay");
        warnIf(
                Math.abs(car.steeringOffset().value())
                                - 2 * car.steeringOffset().deviation()
                        > OFFSET,
                "the road wheels are not straight when the steering reports zero: correcting by the learned offset");
        warnIf(
                tick.givenGrip > tick.estimate.warmth() * tick.estimate.grip().expectedAt(tick.place.s()) * BEYOND,
                "there is less grip here than was planned on: giving up line and speed");
    }

    private void warnIf(boolean holds, String reason) {
        if (holds) {
            diagnostics.raise(Diagnostic.warning(reason), HOLD_TIME);
        }
    }
}
