package org.hotlap.driver.internal.health;

import org.hotlap.car.TyreWarmth;
import org.hotlap.vehicle.Condition;
import org.jspecify.annotations.Nullable;

/** Estimates the grip from the tyres' temperature, and watches the fuel. */
final class ConditionMonitor {
    /** Tyres that are cooling are taken at the temperature that they will have in this time, in seconds. */
    private static final double FORESIGHT = 3;

    private static final double TREND_SMOOTHING = 1;

    /** Planners keep tables by the grip, so it moves in steps. */
    private static final double GRIP_STEPS = 100;

    private static final double COLD_GRIP = 0.95;

    /** In litres: some minutes of racing, and what a stop may need. */
    private static final double LOW_FUEL = 5;

    private static final double LAST_FUEL = 0.3;

    private static final double QUIET = 2;

    private final Diagnostics diagnostics;
    private @Nullable Condition tyres;
    private double fuel = Double.POSITIVE_INFINITY;
    private double trend;
    private double grip = 1;

    ConditionMonitor(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void hear(Condition report) {
        fuel = Double.isNaN(report.fuel()) ? fuel : report.fuel();
        if (Double.isNaN(report.tyreTemperature())) {
            return;
        }
        if (tyres != null && report.time() > tyres.time()) {
            double elapsed = report.time() - tyres.time();
            double change = (report.tyreTemperature() - tyres.tyreTemperature()) / elapsed;
            trend += (change - trend) * Math.min(1, elapsed / TREND_SMOOTHING);
        }
        tyres = report;
        double temperature = report.tyreTemperature() + FORESIGHT * Math.min(0, trend);
        grip = Math.floor(TyreWarmth.grip(temperature) * GRIP_STEPS + 1e-6) / GRIP_STEPS;
    }

    void review() {
        if (grip < COLD_GRIP) {
            diagnostics.raise(Diagnostic.warning("the tyres are cold: driving to the grip that they have"), QUIET);
        }
        if (fuelIsLow()) {
            diagnostics.raise(Diagnostic.warning("the fuel is low"), QUIET);
        }
        if (fuel < LAST_FUEL) {
            diagnostics.raise(Diagnostic.stop("the fuel is about to run out"), QUIET);
        }
    }

    boolean fuelIsLow() {
        return fuel < LOW_FUEL;
    }

    /** As a part of what the car's parameters promise. */
    double grip() {
        return grip;
    }
}
