package org.hotlap.driver.internal.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.SlotSet;

/** Monitors every sensor that the host or a strategy in charge depends on. */
final class SensorMonitor {
    /** In seconds: race control may be this quiet, a receiver this quiet, and all fixes poor for this long. */
    private static final double RADIO_SILENCE = 1;

    private static final double RECEIVER_LOST = 1;
    private static final double POOR_FIXES = 0.3;

    /** The largest standard deviation of a good fix, in metres. */
    private static final double FIX_ERROR = 0.3;

    /** How long a sensor must be well again before its diagnostic is dropped, in seconds. */
    private static final double HOLD_TIME = 1;

    private final SlotSet slots;
    private final Diagnostics diagnostics;
    private final SectorMonitor sectors;
    private final Map<String, SensorRate> rates = new LinkedHashMap<>();
    private double lastGoodFix;

    SensorMonitor(SlotSet slots, SectorMonitor sectors, Diagnostics diagnostics) {
        this.sectors = sectors;
        this.slots = slots;
        this.diagnostics = diagnostics;
    }

    /** Sets the sensors that are switched on. */
    void expect(List<Sensor> sensors, double time) {
        rates.values().removeIf(rate -> !sensors.contains(rate.sensor()));
        sensors.forEach(sensor -> rates.computeIfAbsent(sensor.name(), name -> new SensorRate(sensor, time)));
    }

    void accept(Reading reading, double time) {
        var rate = rates.get(reading.sensor().name());
        if (rate != null) {
            rate.add(reading, time);
        }
        if (reading instanceof Cloud cloud) {
            sectors.accept(cloud, time);
        }
    }

    void review(double time) {
        for (var rate : rates.values()) {
            var kind = rate.sensor().kind();
            if (kind == Sensor.Kind.CHASSIS && rate.silent(time)) {
                diagnostics.raise(Diagnostic.stop(rate.sensor().name() + " is silent"), HOLD_TIME);
            } else if (kind == Sensor.Kind.RACE_CONTROL && rate.silentFor(time) > RADIO_SILENCE) {
                diagnostics.raise(Diagnostic.stop("race control is silent"), HOLD_TIME);
            }
        }
        reviewNavigation(time);
        reviewPerception(time);
    }

    private void reviewNavigation(double time) {
        int receivers = 0;
        int good = 0;
        for (var sensor : slots.runner(Slot.LOCALIZER).sensors()) {
            var rate = rates.get(sensor.name());
            if (rate != null && sensor.kind() == Sensor.Kind.GNSS) {
                receivers++;
                good += reviewReceiver(rate, time) ? 1 : 0;
            } else if (rate != null && rate.silent(time)) {
                var response =
                        sensor.kind() == Sensor.Kind.IMU ? Diagnostic.Response.SLOW_DOWN : Diagnostic.Response.CARRY_ON;
                diagnostics.raise(new Diagnostic(response, sensor.name() + " is silent"), HOLD_TIME);
            }
        }
        if (receivers == 0 || good > 0) {
            lastGoodFix = time;
        } else if (time - lastGoodFix > POOR_FIXES) {
            diagnostics.raise(Diagnostic.warning("no GNSS unit has a good fix"), HOLD_TIME);
        }
    }

    /** Says whether a receiver is good. */
    private boolean reviewReceiver(SensorRate rate, double time) {
        String name = rate.sensor().name();
        if (rate.silentFor(time) > RECEIVER_LOST) {
            diagnostics.raise(Diagnostic.warning(name + " has lost its connection"), HOLD_TIME);
        } else if (rate.silent(time) || rate.slow()) {
            diagnostics.raise(Diagnostic.warning(name + " reports too seldom"), HOLD_TIME);
        } else if (rate.newest() instanceof Gnss fix
                && (fix.solution() != Gnss.Solution.RTK_FIXED || !(fix.positionError() <= FIX_ERROR))) {
            diagnostics.raise(Diagnostic.warning(name + " has a poor fix or none"), HOLD_TIME);
        } else {
            return true;
        }
        return false;
    }

    private void reviewPerception(double time) {
        int read = 0;
        boolean usesLidar = false;
        var alive = new ArrayList<Sensor>();
        for (var runner : slots.runners(Slot.DETECTOR)) {
            for (var sensor : runner.sensors()) {
                var rate = rates.get(sensor.name());
                read++;
                usesLidar |= sensor.kind() == Sensor.Kind.LIDAR;
                if (rate != null && rate.silent(time)) {
                    // Only the LiDAR gives good ranges all round.
                    var response = sensor.kind() == Sensor.Kind.LIDAR
                            ? Diagnostic.Response.SLOW_DOWN
                            : Diagnostic.Response.CARRY_ON;
                    diagnostics.raise(new Diagnostic(response, sensor.name() + " is silent"), HOLD_TIME);
                } else {
                    alive.add(sensor);
                    if (rate != null && rate.slow()) {
                        diagnostics.raise(
                                Diagnostic.warning(sensor.name() + " runs at under half its rate"), HOLD_TIME);
                    }
                }
            }
        }
        sectors.review(usesLidar, alive, time);
        if (read > 0 && alive.isEmpty()) {
            diagnostics.raise(Diagnostic.stop("every sensor that finds cars is silent: the car is blind"), HOLD_TIME);
        }
    }
}
