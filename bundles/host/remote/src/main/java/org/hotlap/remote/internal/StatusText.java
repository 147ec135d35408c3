package org.hotlap.remote.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hotlap.cli.TextTable;
import org.hotlap.driver.DriverStatus;
import org.hotlap.slots.status.SlotStatus;

/** The status of cars, for a terminal. */
final class StatusText {
    private static final List<String> HEADER =
            List.of("Slot", "In charge", "Bundle", "Fallback", "Shadow", "p99 ms", "Late", "");

    private StatusText() {}

    static String of(List<DriverStatus> cars) {
        return cars.stream().map(StatusText::of).collect(Collectors.joining("\n"));
    }

    private static String of(DriverStatus car) {
        var limit = car.speedLimitMps();
        var text = new StringBuilder(format("%s at %.1f s: %.1f m/s", car.car(), car.timeS(), car.speedMps()))
                .append(limit == null ? "" : format(", limited to %.1f m/s", limit))
                .append(format(", grip %.0f%%\n", 100 * car.grip()));
        text.append(TextTable.indented(
                HEADER, car.slots().stream().map(slot -> row(car, slot)).toList(), heading -> true));
        text.append("  Estimate: ")
                .append(car.estimate().entrySet().stream()
                        .map(value -> format(
                                "%s %.3f ± %.3f",
                                value.getKey(),
                                value.getValue().value(),
                                2 * value.getValue().deviation()))
                        .collect(Collectors.joining(", ")))
                .append('\n');
        car.zones().forEach(zone -> text.append("  Zone: ").append(zone.text()).append('\n'));
        car.concerns().forEach(concern -> text.append("  ! ").append(concern).append('\n'));
        return text.toString();
    }

    private static List<String> row(DriverStatus car, SlotStatus slot) {
        var timing = car.timingMs().get(slot.slot());
        var notes = new ArrayList<String>();
        slot.settings().forEach((key, value) -> notes.add(key + "=" + value));
        if (slot.warmingUp() != null) {
            notes.add(slot.warmingUp() + " is warming up");
        }
        return List.of(
                slot.slot(),
                Objects.toString(slot.inCharge(), "none"),
                Objects.toString(slot.bundle(), "-"),
                Objects.toString(slot.fallback(), "-"),
                Objects.toString(slot.shadow(), "-"),
                timing == null ? "-" : format("%.3f", timing.p99()),
                String.valueOf(slot.late()),
                String.join(" ", notes));
    }

    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
