package org.hotlap.safety.checks;

import java.util.List;
import org.hotlap.api.estimation.Estimate;
import org.jspecify.annotations.Nullable;

/** An estimate has to be finite, and within what any car and road can be. */
public final class EstimateCheck {
    /** The range of every factor. */
    private static final double LEAST = 0.1;

    private static final double MOST = 5;

    /** In seconds and in radians. */
    private static final double MOST_DELAY = 0.5;

    private static final double MOST_OFFSET = 0.1;
    private static final int MOST_CELLS = 10_000;

    private EstimateCheck() {}

    public static @Nullable Rejection check(Estimate estimate) {
        var car = estimate.car();
        var grip = estimate.grip();
        if (car == null
                || grip == null
                || !(grip.length() > 0)
                || grip.size() == 0
                || grip.size() > MOST_CELLS
                || grip.expected().length != grip.size()) {
            return Rejection.invalid("returned an estimate that is incomplete");
        }
        boolean sound = isFactor(estimate.warmth())
                && Math.abs(car.steeringDelay().value()) <= MOST_DELAY
                && Math.abs(car.steeringOffset().value()) <= MOST_OFFSET;
        for (var factor : List.of(
                car.frontGrip(),
                car.rearGrip(),
                car.frontStiffness(),
                car.rearStiffness(),
                car.steeringGain(),
                car.brakeForce(),
                car.driveForce(),
                car.drag())) {
            sound &= isFactor(factor.value()) && factor.deviation() >= 0 && factor.deviation() < MOST;
        }
        for (int i = 0; i < grip.size(); i++) {
            sound &= isFactor(grip.cautious()[i]) && isFactor(grip.expected()[i]);
        }
        return sound ? null : Rejection.implausible("returned an estimate that no car or road has");
    }

    private static boolean isFactor(double value) {
        return value >= LEAST && value <= MOST;
    }
}
