package org.hotlap.driver.internal.estimation;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hotlap.api.Localizer;
import org.hotlap.api.Stage;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.safety.Extrapolation;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.safety.checks.StateCheck;
import org.hotlap.slots.ShadowStatistics;
import org.hotlap.slots.SlotContract;
import org.jspecify.annotations.Nullable;

/** Calls, checks and compares localizers. */
final class LocalizerContract implements SlotContract<Readings, Localization> {
    private static final int MOST_MISSED = 2000;

    private final StateCheck check;

    LocalizerContract(Supplier<@Nullable CarState> inUse) {
        check = new StateCheck(inUse);
    }

    @Override
    public Slot slot() {
        return Slot.LOCALIZER;
    }

    @Override
    public @Nullable Rejection check(Readings readings, Localization answer) {
        return answer.state() == null || answer.status() == null
                ? Rejection.invalid("returned null")
                : check.check(readings, answer.state());
    }

    @Override
    public boolean reads(Stage stage, Sensor sensor) {
        return ((Localizer) stage).reads(sensor);
    }

    @Override
    public Localization call(Stage stage, Readings readings) {
        var localizer = (Localizer) stage;
        return new Localization(localizer.locate(readings), localizer.status());
    }

    @Override
    public Object journalled(Localization answer) {
        return answer.state();
    }

    @Override
    public Readings merge(Readings missed, Readings readings) {
        var all = Stream.concat(missed.fresh().stream(), readings.fresh().stream())
                .filter(reading -> !(reading instanceof Scan))
                .toList();
        return new Readings(readings.time(), all.subList(Math.max(0, all.size() - MOST_MISSED), all.size()));
    }

    @Override
    public void compare(Localization inCharge, Localization shadow, ShadowStatistics differences) {
        var one = inCharge.state().orElseThrow();
        var other = Extrapolation.advance(shadow.state().orElseThrow(), one.time());
        differences.add(
                "position_m",
                Math.hypot(
                        one.pose().x() - other.pose().x(),
                        one.pose().y() - other.pose().y()));
        differences.add("yaw_rad", Angles.between(one.pose().yaw(), other.pose().yaw()));
        differences.add("speed_mps", one.speed() - other.speed());
    }
}
