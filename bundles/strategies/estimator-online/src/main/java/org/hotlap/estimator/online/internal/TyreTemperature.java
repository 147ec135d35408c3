package org.hotlap.estimator.online.internal;

import java.util.List;
import org.hotlap.api.sensing.Reading;
import org.hotlap.car.Maths;
import org.hotlap.vehicle.Condition;
import org.jspecify.annotations.Nullable;

/** The part of their grip that the tyres have, by the temperature that the chassis reports. */
final class TyreTemperature {
    /** A slick is taken to have this part of its grip at the first temperature in °C, and all from the second. */
    private static final double COLD_GRIP = 0.7;

    private static final double COLD = 20;
    private static final double WARM = 60;

    /** Tyres that are cooling are taken at the temperature that they will have in this time, in seconds. */
    private static final double LOOK_AHEAD = 3;

    private static final double TREND_SMOOTHING = 1;

    /** Planners keep tables by the grip, so it moves in steps. */
    private static final double STEPS = 100;

    private @Nullable Condition last;
    private double trend;
    private double warmth = 1;

    void update(List<Reading> readings) {
        for (var reading : readings) {
            if (reading instanceof Condition report && !Double.isNaN(report.tyreTemperature())) {
                update(report);
            }
        }
    }

    double warmth() {
        return warmth;
    }

    private void update(Condition report) {
        if (last != null && report.time() > last.time()) {
            double elapsed = report.time() - last.time();
            double change = (report.tyreTemperature() - last.tyreTemperature()) / elapsed;
            trend += (change - trend) * Math.min(1, elapsed / TREND_SMOOTHING);
        }
        last = report;
        double temperature = report.tyreTemperature() + LOOK_AHEAD * Math.min(0, trend);
        double grip = COLD_GRIP + (1 - COLD_GRIP) * Maths.clamp((temperature - COLD) / (WARM - COLD), 0, 1);
        warmth = Math.floor(grip * STEPS + 1e-6) / STEPS;
    }
}
