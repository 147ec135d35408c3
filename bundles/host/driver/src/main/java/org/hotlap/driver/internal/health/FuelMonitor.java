package org.hotlap.driver.internal.health;

import org.hotlap.vehicle.Condition;

/** Monitors the fuel. */
final class FuelMonitor {
    /** In litres: some minutes of racing, and what a stop may need. */
    private static final double LOW_FUEL = 5;

    private static final double LAST_FUEL = 0.3;
    private static final double HOLD_TIME = 2;

    private final Diagnostics diagnostics;
    private double fuel = Double.POSITIVE_INFINITY;

    FuelMonitor(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void accept(Condition report) {
        fuel = Double.isNaN(report.fuel()) ? fuel : report.fuel();
    }

    void review() {
        if (fuelIsLow()) {
            diagnostics.raise(Diagnostic.warning("the fuel is low"), HOLD_TIME);
        }
        if (fuel < LAST_FUEL) {
            diagnostics.raise(Diagnostic.stop("the fuel is about to run out"), HOLD_TIME);
        }
    }

    boolean fuelIsLow() {
        return fuel < LOW_FUEL;
    }
}
