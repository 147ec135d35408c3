package org.hotlap.pitwall.telemetry;

import static org.hotlap.pitwall.telemetry.TelemetryMessage.rounded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.DriverStatus;
import org.hotlap.profile.Profile;
import org.hotlap.slots.status.SlotStatus;
import org.hotlap.vehicle.Condition;
import org.hotlap.vehicle.RaceControl;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.jspecify.annotations.Nullable;

/** Counts one car's readings, and reports its health. */
final class HealthTelemetry {
    private final List<Sensor> sensors;
    private final Map<String, long[]> counts = new HashMap<>();
    private final Map<String, Gnss.Solution> solutions = new TreeMap<>();
    private @Nullable Condition condition;
    private @Nullable RaceControl flags;
    private double countedSince;

    /** Absent values are those that the car has not reported. */
    record Health(
            List<SlotHealth> slots,
            List<SensorHealth> sensors,
            List<String> concerns,
            @Nullable Double speedLimitMps,
            double grip,
            @Nullable Double positionErrorM,
            List<Level> gauges,
            @Nullable String trackFlag,
            @Nullable String vehicleFlag) {}

    record Level(String label, double value, String unit) {}

    record SlotHealth(
            String slot,
            @Nullable String inCharge,
            @Nullable String fallback,
            @Nullable String warmingUp,
            long late,
            double p99Ms) {}

    record SensorHealth(
            String name,
            double hz,
            double nominalHz,
            @Nullable String solution) {}

    HealthTelemetry(List<Sensor> sensors) {
        this.sensors = sensors;
    }

    void note(Reading reading) {
        counts.computeIfAbsent(reading.sensor().name(), name -> new long[1])[0]++;
        if (reading instanceof Condition latest) {
            condition = latest;
        } else if (reading instanceof RaceControl latest) {
            flags = latest;
        } else if (reading instanceof Gnss fix) {
            solutions.put(fix.sensor().name(), fix.solution());
        }
    }

    /** Rates are those since the last report. A sensor that has never reported is one that nobody reads, and is left out. */
    Supplier<Object> report(DriverStatus status, @Nullable Double positionError) {
        double span = status.timeS() - countedSince;
        countedSince = status.timeS();
        var rates = new ArrayList<SensorHealth>();
        for (var sensor : sensors) {
            long[] count = counts.get(sensor.name());
            if (count != null) {
                var solution = solutions.get(sensor.name());
                double rate = span > 0 ? count[0] / span : 1 / sensor.period();
                rates.add(new SensorHealth(
                        sensor.name(),
                        rounded(rate, 1),
                        rounded(1 / sensor.period(), 1),
                        solution == null ? null : Profile.word(solution)));
                count[0] = 0;
            }
        }
        var levels = condition == null ? List.<Condition.Level>of() : condition.levels();
        var shown = flags;
        return () -> new Health(
                status.slots().stream().map(slot -> slot(slot, status)).toList(),
                rates,
                status.concerns(),
                status.speedLimitMps(),
                rounded(status.grip(), 2),
                positionError == null ? null : rounded(positionError, 3),
                levels.stream()
                        .map(level -> new Level(
                                level.gauge().label(),
                                rounded(level.value(), 1),
                                level.gauge().unit()))
                        .toList(),
                shown == null
                        ? null
                        : TrackFlag.of(shown.trackFlag()).map(Profile::word).orElse("unknown"),
                shown == null
                        ? null
                        : VehicleFlag.of(shown.vehicleFlag()).map(Profile::word).orElse("unknown"));
    }

    private static SlotHealth slot(SlotStatus slot, DriverStatus status) {
        var timing = status.timingMs().get(slot.slot());
        return new SlotHealth(
                slot.slot(),
                slot.inCharge(),
                slot.fallback(),
                slot.warmingUp(),
                slot.late(),
                timing == null ? 0 : rounded(timing.p99(), 3));
    }
}
