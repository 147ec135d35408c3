package org.hotlap.driver.internal.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.car.Limits;
import org.hotlap.car.Engine;
import org.hotlap.vehicle.Alarm;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.Gauge;

/** Compares the car's gauges with their limits, and responds to the drive-by-wire unit's alarms. */
final class GaugeMonitor {
    /** How long a gauge may be past a limit, and how long an alarm counts after it is gone, in seconds. */
    private static final double DEBOUNCE_TIME = 0.45;

    private static final double HOLD_TIME = 1;

    /** Below this speed in rad/s, the engine's pumps need not keep their pressures. */
    private static final double UNDER_LOAD = 2000 * Engine.RPM;

    private static final int TYRES = Gauge.TYRE_PRESSURES.size();

    private final Diagnostics diagnostics;
    private final Map<Gauge, Thresholds> gauges = new EnumMap<>(Gauge.class);
    private final List<Thresholds> leaks = new ArrayList<>();
    private final double[] highestPressures = new double[TYRES];

    GaugeMonitor(Limits limits, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        watch(Gauge.OIL_PRESSURE, limits.oilPressure());
        watch(Gauge.FUEL_PRESSURE, limits.fuelPressure());
        watch(Gauge.COOLANT_TEMPERATURE, limits.coolantTemperature());
        watch(Gauge.BATTERY_VOLTAGE, limits.batteryVoltage());
        for (var tyre : Gauge.TYRE_PRESSURES) {
            watch(tyre, limits.tyrePressure());
            String subject = "puncture: the " + tyre.label() + " has fallen by";
            leaks.add(new Thresholds(diagnostics, limits.tyreLeak(), subject, tyre.unit(), DEBOUNCE_TIME));
        }
    }

    void accept(Condition report, double engineSpeed) {
        for (var level : report.levels()) {
            var thresholds = gauges.get(level.gauge());
            boolean pumped = level.gauge() == Gauge.OIL_PRESSURE || level.gauge() == Gauge.FUEL_PRESSURE;
            if (thresholds != null) {
                thresholds.judge(pumped && engineSpeed < UNDER_LOAD ? Double.NaN : level.value(), report.time());
            }
        }
        findLeaks(report);
        for (var alarm : report.alarms()) {
            diagnostics.raise(
                    new Diagnostic(response(alarm), "the drive-by-wire unit reports " + alarm.label()), HOLD_TIME);
        }
    }

    /** Takes the tyres as they now are, since the crew may have changed them. */
    void release() {
        Arrays.fill(highestPressures, 0);
    }

    private void watch(Gauge gauge, Limits.Grades grades) {
        gauges.put(
                gauge,
                new Thresholds(diagnostics, grades, "the " + gauge.label() + " is", gauge.unit(), DEBOUNCE_TIME));
    }

    /** Tyres that cool all lose pressure together. One that leaks loses more than any of the others. */
    private void findLeaks(Condition report) {
        double[] losses = new double[TYRES];
        for (int i = 0; i < TYRES; i++) {
            double pressure = report.level(Gauge.TYRE_PRESSURES.get(i));
            highestPressures[i] = pressure > highestPressures[i] ? pressure : highestPressures[i];
            losses[i] = highestPressures[i] - pressure;
        }
        for (int i = 0; i < TYRES; i++) {
            double cooling = 0;
            for (int other = 0; other < TYRES; other++) {
                cooling = other != i && losses[other] > cooling ? losses[other] : cooling;
            }
            if (Double.isFinite(losses[i])) {
                leaks.get(i).judge(losses[i] - cooling, report.time());
            }
        }
    }

    private static Diagnostic.Response response(Alarm alarm) {
        return switch (alarm) {
            case SYSTEM_WARNING, ENGINE_WARNING -> Diagnostic.Response.CARRY_ON;
            case BRAKE_WARNING, STEERING_WARNING -> Diagnostic.Response.SLOW_DOWN;
            case SYSTEM_FAILURE,
                    BRAKE_PRESSURE,
                    LOW_ENGINE_SPEED,
                    ACTUATORS_LOST,
                    ENGINE_LOST,
                    EMERGENCY_BRAKE,
                    HEARTBEAT_LOST,
                    RACE_CONTROL_LOST -> Diagnostic.Response.STOP;
        };
    }
}
